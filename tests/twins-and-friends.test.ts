// What the command says and refuses where twins, friends, priority or supplied numbers decide a seat.
import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

function market(schools, students) {
  const folder = workspace();
  folder.write("schools.csv", schools.join("\n"));
  folder.write("students.csv", students.join("\n"));
  return (flags = "") => folder.run(`allocate ${TOWN} --seed 1 ${flags}`.trim());
}

test.each([
  ["--method optimal", "--twins-rule may-part"],
  ["--method rsd", "--waive-priorities"],
])("%s is refused on the small town, with a flag that works", (method, flag) => {
  const { run } = workspace();
  const refused = run(`allocate ${TOWN} ${method}`);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining(`add ${flag}.`)]);
  expect(run(`allocate ${TOWN} ${method} ${flag}`).status).toBe(0);
});

test("supplied numbers are used or set aside, as the refusal says", () => {
  const run = market(
    ["school,capacity", "North,1"],
    ["student,Lotnummer,choice1", "Ada,2,North", "Bo,1,North"],
  );
  expect(run()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--method rsd.*--ignore/),
  });
  expect(run("--method rsd --out -").stdout).toMatch(/^Bo,North/m);
  expect(run("--ignore Lotnummer").status).toBe(0);
});

test("the summary names seats above capacity, and friends who were split", () => {
  const run = market(
    ["school,capacity", "North,1", "South,1"],
    ["student,twins,friends,choice1", "Ada,T,F1,North", "Bo,T,,North", "Cy,,F1,South"],
  );
  const { stdout } = run("--method da-stb --twins-rule over-capacity");
  expect(stdout).toContain("Above capacity: North by 1.");
  expect(stdout).toMatch(/Split friends +F1 \(Ada, Cy\)/);
});

test("the summary says in one line where a list can be gamed", () => {
  const run = market(["school,capacity", "North,1"], ["student,choice1", "Ada,North"]);
  const lines = (method) => run(`--method ${method}`).stdout.match(/strategy-proof/g)?.length ?? 0;
  expect(["genetic", "boston", "amsterdam", "da-stb", "rsd"].map(lines)).toEqual([1, 1, 1, 0, 0]);
});

test("beside reserved seats, the summary says that those went before priority", () => {
  const run = market(
    ["school,capacity,reserved_local", "A,2,1"],
    ["student,choice1,group,priority", "s1,A,,A", "s2,A,,A", "l1,A,local,"],
  );
  expect(run("--method da-stb").stdout).toMatch(
    /Before priority came reserved seats\. Apart from\s+those, nobody/,
  );
});
