import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PATIENTLY, ROOT, TOWN, workspace } from "./support/command.js";

const runsIn = (text) =>
  text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => JSON.parse(line).run);

test("generate writes files that allocate takes", () => {
  const { run, json } = workspace();
  expect(
    run("generate --out new/city --scale 0.1 --twins 0.1 --friends 0.2 --groups a=1,b=2 --seed 1")
      .status,
  ).toBe(0);
  const summary = json(
    "allocate --schools new/city/schools.csv --students new/city/students.csv --balance-weight 1 --generations 5",
  );
  expect(summary).toMatchObject({
    students: 765,
    splitTwins: [],
    friendSets: expect.closeTo(77, -1),
  });
});

test.each([
  "simulate --scale 0.05 --runs 30 --methods amsterdam,genetic --list-length 3",
  `simulate ${TOWN} --runs 3000 --methods rsd,da-mtb`,
  "chances --preset paper --list 1,2,3 --method boston --runs 500",
  "strategy --preset paper --samples 20 --draws 1",
])("%s is the same on any number of threads", (args) => {
  const { run } = workspace();
  const [one, three] = [1, 3].map((threads) => run(`${args} --seed 1 --json --threads ${threads}`));
  expect([one.status, JSON.parse(one.stdout).seed]).toEqual([0, "1"]);
  expect(three.stdout).toBe(one.stdout);
  expect(run(`${args} --seed 1`)).toMatchObject({
    status: 0,
    stdout: expect.not.stringMatching(/NaN|undefined/),
  });
});

test("after a kill the same command resumes, with no run lost or doubled", async () => {
  const { run, start, read, write, path } = workspace("paper-2016");
  const args = `simulate ${TOWN} --methods rsd,genetic-2016 --runs 1500 --json`;
  const { child, ended } = start(`${args} --out runs.jsonl`);
  await expect
    .poll(() => existsSync(path("runs.jsonl")) && read("runs.jsonl").split("\n").length, PATIENTLY)
    .toBeGreaterThan(5);
  child.kill("SIGKILL");
  await ended;
  write("runs.jsonl", read("runs.jsonl").slice(0, -20));

  const resumed = run(`${args} --out runs.jsonl`);
  expect(resumed.stderr).toContain("Resuming after run");
  expect(runsIn(read("runs.jsonl"))).toEqual(Array.from({ length: 1500 }, (_, index) => index + 1));
  expect(resumed.stdout).toBe(run(`${args} --seed ${JSON.parse(resumed.stdout).seed}`).stdout);
});

test("a file of other runs, or of something else, is left alone", () => {
  const { run, read, write } = workspace();
  run(`simulate ${TOWN} --methods rsd --runs 3 --seed 1 --out runs.jsonl`);
  write("notes.txt", "my notes");
  const before = read("runs.jsonl");
  expect(run(`simulate ${TOWN} --methods ttc --seed 2 --out runs.jsonl`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("its seed and methods"),
  });
  expect(run(`simulate ${TOWN} --out notes.txt`).status).toBe(2);
  expect(run(`simulate ${TOWN} --methods rsd --runs 2 --out runs.jsonl`).stdout).toMatch(
    /^2 runs from seed 1,/,
  );
  expect([read("runs.jsonl"), read("notes.txt")]).toEqual([before, "my notes"]);
});

test("runs stored in format 1 open whole, and go on", () => {
  const { run, write, read } = workspace();
  const stored = readFileSync(`${ROOT}/tests/golden/runs.v1.jsonl`, "utf8");
  write("runs.jsonl", stored);
  const args = `simulate ${TOWN} --methods rsd,amsterdam --complete-list 3 --list-length 2 --seed 1 --runs 5 --json`;
  // Those runs may part twins, and have no count of them.
  const uncounted = ({ stdout }) =>
    JSON.parse(stdout, (key, value) => (key === "splitTwins" ? undefined : value));
  expect(uncounted(run(`${args} --out runs.jsonl`))).toEqual(
    uncounted(run(`${args} --twins-rule may-part`)),
  );
  expect([read("runs.jsonl").startsWith(stored), runsIn(read("runs.jsonl"))]).toEqual([
    true,
    [1, 2, 3, 4, 5],
  ]);
});

test("a problem that only a thread finds still gives exit 2", () => {
  const { run, write } = workspace();
  write("start.csv", "student,school\nnobody,Canal Lyceum\n");
  expect(run(`simulate ${TOWN} --methods genetic --start start.csv`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is not among the students"),
  });
});

test("bench times both kernels on the user's files, and finds that they agree", () => {
  const { tasks, identical, students } = workspace("paper-2016").json(`bench ${TOWN} --rounds 3`);
  expect([identical, students, tasks.length]).toEqual([true, 100, 4]);
  for (const { low, median, high } of tasks.flatMap(({ wasm, ts }) => [wasm, ts])) {
    expect([0, low, median, high].toSorted((first, second) => first - second)).toEqual([
      0,
      low,
      median,
      high,
    ]);
  }
});
