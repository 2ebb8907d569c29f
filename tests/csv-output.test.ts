import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

test("a file gets a byte-order mark, and standard output none", () => {
  const { run, read, write } = workspace();
  write("schools.csv", "school,capacity\nCafé,1\n");
  write("students.csv", "student,choice1\ns1,Café\n");
  const csv = "student,school,rank\ns1,Café,1\n";
  expect(run(`allocate ${TOWN} --out -`).stdout).toBe(csv);
  expect(run(`allocate ${TOWN} --out /dev/stdout`).stdout.slice(0, csv.length)).toBe(csv);
  run(`allocate ${TOWN} --out out.csv`);
  expect(read("out.csv")).toBe(`\uFEFF${csv}`);
});

test("every command that writes CSV takes a separator, and the files read back", () => {
  const { run, read } = workspace();
  const flag = "--csv-separator=;";
  run(`generate --out . --overwrite --seed 1 --scale 0.02 ${flag}`);
  run(
    `allocate ${TOWN} --method amsterdam --out out.csv --reserve-lists lists.csv --by-hand hand.csv ${flag}`,
  );
  for (const name of ["schools", "students", "out", "lists", "hand"])
    expect(read(`${name}.csv`)).toMatch(/^\uFEFF?\w+;/);
  expect(run(`audit ${TOWN} --allocation out.csv`).status).toBe(0);
  expect(run(`compare ${TOWN} --methods rsd --draws 2 --csv ${flag}`).stdout).toMatch(/;\d+,\d+;/);
  expect(run(`allocate ${TOWN} --csv-separator :`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--csv-separator"),
  });
});
