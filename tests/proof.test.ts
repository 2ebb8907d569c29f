// The solver, through the command, where it has a thread of its own.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readInput } from "../packages/engine/dist/formats.js";
import { allocate } from "../packages/engine/dist/index.js";
import { COMMAND, ROOT, TOWN, workspace } from "./support/command.js";

function hardCase(name) {
  const folder = workspace();
  cpSync(join(ROOT, "tests/cases/hard", name), folder.path("."), { recursive: true });
  return folder;
}

const flowing = (text) => text.replace(/\s+/g, " ");

test("the summary and the report tell evolution's part from the solver's, and the library agrees", async () => {
  const { run, read } = hardCase("twins-cost");
  const { stdout } = run(
    `allocate ${TOWN} --seed 1 --generations 0 --out out.json --report r.html --receipt r.json`,
  );
  expect(flowing(stdout)).toMatch(
    /Placed 160 of 171.* Cost 237, proven optimal.* cost \d+ with 21 unplaced after the polish Solver The solver placed 10 more/,
  );
  expect(read("r.html")).toMatch(/Evolution reached a cost of \d+, with 21 unplaced. The solver/);
  expect(run("verify r.json --allocation out.json --backend ts").status).toBe(0);
  const [schools, students] = ["schools.csv", "students.csv"].map((name) => ({
    name,
    bytes: Buffer.from(read(name)),
  }));
  const { allocation } = await allocate((await readInput({ schools, students })).input, {
    seed: 1,
    generations: 0,
  });
  expect(JSON.parse(read("out.json")).allocation).toMatchObject(allocation);
});

test("a time limit ends a proof, and the receipt replays to that point", () => {
  const { run, json } = workspace();
  run("generate --out . --overwrite --seed 1 --minimum 0.7 --friends 0.3 --priority-share 0");
  const within = (seconds) =>
    json(
      `allocate ${TOWN} --seed 1 --generations 1 --prove always --time-limit ${seconds} --receipt r.json --overwrite`,
    );
  // On a busy machine the time may be up before the solver starts.
  const soon = within(5);
  const summary = soon.solver ? soon : within(30);
  expect(summary).toMatchObject({
    provenOptimal: false,
    evolution: { stopped: "time-limit" },
    solver: { stopped: "cut-short" },
  });
  expect(json("verify r.json").verdict).toBe("matches");
});

test("studies take the solver along to their threads when they are asked to", () => {
  const { json } = hardCase("twins-cost");
  const unplaced = (flags) =>
    json(`simulate ${TOWN} --methods genetic --runs 4 --seed 1 --generations 0 --threads 2${flags}`)
      .results[0].measures.unplaced.mean;
  expect(unplaced("")).toBeGreaterThan(11);
  expect(unplaced(" --prove auto")).toBe(11);
});

test.each([/^solver\.js$/, /highs-wasm/])(
  "without the file %s, the evolved result stands with a warning",
  async (missing) => {
    const { path, start, json } = hardCase("twins-cost");
    cpSync(dirname(COMMAND), path("copy"), { recursive: true });
    cpSync(join(dirname(COMMAND), "../package.json"), path("package.json"));
    for (const name of readdirSync(path("copy")).filter((file) => missing.test(file)))
      rmSync(path(`copy/${name}`));
    const flags = `allocate ${TOWN} --seed 1 --generations 0`;
    const { status, stdout, stderr } = await start(
      `${flags} --json`,
      {},
      path("copy/schoolmatch.js"),
    ).ended;
    expect([status, JSON.parse(stdout).cost]).toEqual([0, json(`${flags} --prove never`).cost]);
    expect(flowing(stderr)).toContain("The solver could not run");
  },
);
