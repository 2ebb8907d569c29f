// Admission rules in files, through the command.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TOWN, workspace } from "./support/command.js";

function town() {
  const folder = workspace();
  folder.write("schools.csv", "school,capacity\nArt,2\nBand,2\n");
  folder.write("students.csv", "student,choice1,choice2\na,Art,Band\nb,Band,Art\n");
  return folder;
}

test("a rule that is added after a run is noticed", () => {
  const { run, write, json } = town();
  run(`allocate ${TOWN} --method rsd --seed 1 --receipt r.json`);
  write("schools.csv", "school,capacity,minimum\nArt,2,2\nBand,2,\n");
  expect(json("verify r.json").verdict).toBe("differs");
});

test("a misspelt rule is refused with the flags that settle it", () => {
  const { run, write } = town();
  write("students.csv", "student,choice1,choice2,fixed shool\na,Art,Band,Art\n");
  const { status, stderr } = run(`allocate ${TOWN}`);
  expect([status, stderr.replace(/\s+/g, " ")]).toEqual([
    2,
    expect.stringContaining('--column fixed_school="fixed shool" if it is that rule, or --ignore'),
  ]);
  expect(run(`allocate ${TOWN} --column fixed_school=fixedshool`)).toMatchObject({
    status: 0,
    reading: expect.stringContaining('"fixed shool" as fixed_school'),
  });
});

test("generate writes ties and minimums", () => {
  const { run, read } = workspace();
  run("generate --preset paper --ties 0.5 --minimum 0.6 --seed 1 --out . --overwrite");
  expect(read("schools.csv")).toMatch(/^school,capacity,minimum\n/);
  expect(read("students.csv")).toContain("|");
});

const CASES = join(ROOT, "tests/cases/rules");

test.each([
  ["ties-in-list", "", /s1,Band,1\ns2,Art,1\ns3,Chess,1/, "Cost 3, proven optimal"],
  ["minimum-size", "", /Band,2\n[\s\S]*s4,Band,1/, "Cost 5, proven optimal"],
  ["shared-cap", "", /P3,2/, "as many students, at a rank sum that is 1 higher"],
  ["reserved-seat", " --method da-stb", /g1,A,1,1\ng2,,,2\nt1,A,1,3/, "Rules reserved seats"],
  [
    "school-refuses",
    " --only-ranked --priorities priorities.csv",
    /s1,Art,1\ns2,Band,2/,
    "ranked students only",
  ],
  ["place-the-rest", " --place-rest", /Art,1\n[\s\S]*s3,(Band|Chess),\n/, "Off list 2 students"],
])("%s gives its stated result, which audits and verifies", (name, flags, allocation, summary) => {
  const { run, read, path } = workspace();
  cpSync(join(CASES, name), path("."), { recursive: true });
  const { stdout } = run(`allocate ${TOWN}${flags} --out out.csv --receipt r.json`);
  expect(stdout.replace(/\s+/g, " ")).toContain(summary);
  expect(read("out.csv")).toMatch(allocation);
  expect(run("verify r.json --allocation out.csv").status).toBe(0);
  expect(
    run(`audit ${TOWN}${flags.replace(" --method da-stb", "")} --allocation out.csv`).status,
  ).toBe(0);
});

test("a method that cannot keep a rule is refused with those that can", () => {
  const { run, write } = town();
  write("schools.csv", "school,capacity,minimum\nArt,2,2\nBand,2,\n");
  expect(run(`allocate ${TOWN} --method optimal`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--method: optimal cannot keep minimum sizes. Use genetic."),
  });
});
