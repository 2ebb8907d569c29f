// Admission rules in files, through the command.
import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

function town() {
  const folder = workspace();
  folder.write("schools.csv", "school,capacity\nArt,2\nBand,2\n");
  folder.write("students.csv", "student,choice1,choice2\na,Art,Band\nb,Band,Art\n");
  return folder;
}

test("a rule that is added after a run is noticed, unless the receipt is of release 0.1.0", () => {
  const { run, read, write, json } = town();
  run(`allocate ${TOWN} --method rsd --seed 1 --receipt r.json`);
  write("schools.csv", "school,capacity,minimum\nArt,2,2\nBand,2,\n");
  expect(json("verify r.json").verdict).toBe("differs");
  write("r.json", JSON.stringify({ ...JSON.parse(read("r.json")), program: "0.1.0" }));
  expect(run("verify r.json")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("as release 0.1.0 read them"),
  });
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
  run("generate --preset paper --ties 0.5 --minimum 0.6 --seed 1 --out .");
  expect(read("schools.csv")).toMatch(/^school,capacity,minimum\n/);
  expect(read("students.csv")).toContain("|");
});
