// What the command says of rules that it suspects, and of a child under rules.
import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

test("a shared limit under other headers gets the flags that keep it", () => {
  const { run, write, read } = workspace();
  write("schools.csv", "project,capacity,supervisor,supervisor_capacity\nA,3,X,2\nB,3,X,2\n");
  write("students.csv", "student,choice1\na,A\nb,A\nc,B\n");
  const flags =
    '--column institution="supervisor" --column institution_capacity="supervisor_capacity"';
  expect(run(`allocate ${TOWN}`).stderr.replace(/\s+/g, " ")).toContain(flags);
  run(`allocate ${TOWN} ${flags.replaceAll('"', "")} --out a.csv`);
  expect(read("a.csv").match(/^\w,[AB],/gm)).toHaveLength(2);
});

test("chances takes a group and a tie, and numbers the tied schools alike", () => {
  const { run, write } = workspace();
  write("schools.csv", "school,capacity,reserved_local\nA,1,1\nB,0,\nC,4,\n");
  write("students.csv", "student,choice1,choice2\na,A,C\nb,A,C\n");
  const { stdout, stderr } = run(
    `chances ${TOWN} --list A|B,C --group local --runs 50 --threads 1`,
  );
  expect(stdout).toMatch(/^Under da-stb.*^1a\. A +100\.0%.*^1b\. B +0\.0%.*^2\. C +0\.0%/ms);
  expect(stderr).toContain("amsterdam cannot keep reserved seats");
});
