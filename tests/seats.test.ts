import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TOWN, workspace } from "./support/command.js";

const CITY = join(ROOT, "../shared/data/city");
const SEATS = `seats ${TOWN} --extra 6 --draws 20 --runs 20 --seed 1`;

test.each(["csv", "xlsx", "json"])("allocate takes the %s file of seats", (ending) => {
  const { run, json } = workspace("paper-2016");
  const advice = json(`${SEATS} --out more.${ending}`);
  expect(advice.advised.seats).toBe(6);
  const again = json(
    `seats --schools more.${ending} --students students.csv --extra 1 --draws 1 --runs 1`,
  );
  expect(again.bySchool.map(({ capacity }) => capacity)).toEqual(
    advice.bySchool.map(({ capacity, advised }) => capacity + advised),
  );
  expect(run(`allocate --schools more.${ending} --students students.csv`).status).toBe(0);
});

test("the advice is the same on any number of threads, and is told in a sentence", () => {
  const { run, read } = workspace("paper-2016");
  const [one, three] = [1, 3].map((threads) =>
    run(`${SEATS} --threads ${threads} --report r.html`),
  );
  expect(one).toMatchObject({ status: 0, stdout: expect.stringMatching(/^With 6 extra seats/) });
  expect(three.stdout).toBe(one.stdout);
  expect(one.stdout + read("r.html")).not.toMatch(/NaN|undefined/);
});

test.each([
  [`seats ${TOWN}`, "--extra"],
  [`${SEATS} --out schools.csv`, "--out"],
  [`${SEATS} --goal best`, "first, unplaced, or top:K"],
])("%s is refused", (args, message) => {
  expect(workspace().run(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test.skipIf(!existsSync(CITY))("in the city, 200 seats do as well as a plain greedy search", () => {
  const files = ["schools", "students"].flatMap((name) => [`--${name}`, join(CITY, `${name}.csv`)]);
  const { without, simpleRule, advised } = workspace().json([
    ..."seats --method rsd --extra 200 --seed 1".split(" "),
    ...files,
  ]);
  expect(Math.abs(without.missed.mean - 663)).toBeLessThan(2);
  expect(Math.abs(simpleRule.missed.mean - 555)).toBeLessThan(2);
  expect(advised.missed.mean).toBeLessThan(516);
});
