// Release 0.1.0 wrote these files, on inputs where today's result is another.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TOWN, workspace } from "./support/command.js";

const WITH_PRIORITIES = `${TOWN} --priorities priorities.csv`;

function released(name) {
  const folder = workspace();
  cpSync(join(ROOT, "tests/golden/corrected", name), folder.path(""), { recursive: true });
  return folder;
}

test.each([
  ["ttc-padding", "ttc", `${WITH_PRIORITIES} --method ttc --seed 1`],
  ["ttc-padding", "on-ttc", `${WITH_PRIORITIES} --method optimal --no-worse-than ttc --seed 1`],
  ["explain-twins", "genetic-1", `${TOWN} --seed 1`],
  [
    "explain-twins",
    "rsd-top",
    "--schools roomy.csv --students eight.csv --method rsd --objective top:1 --seed 1",
  ],
  [
    "explain-twins",
    "optimal-top",
    "--schools roomy.csv --students eight.csv --method optimal --objective top:1 --seed 1",
  ],
])("the receipt %s/%s matches, and so does today's other one", (name, receipt, flags) => {
  const { run, read, json } = released(name);
  run(`allocate ${flags} --receipt today.json`);
  const [before, today] = [`${receipt}.json`, "today.json"];
  expect(JSON.parse(read(today)).result).not.toEqual(JSON.parse(read(before)).result);
  for (const path of [before, today]) expect(json(`verify ${path}`).verdict).toBe("matches");
});

test("a receipt of ttc's first version explains the allocation of that version", () => {
  const { json } = released("ttc-padding");
  expect(json("explain --receipt ttc.json --student a").school).toBeNull();
  expect(json(`explain ${WITH_PRIORITIES} --method ttc --seed 1 --student a`).school).toBe("X");
});

test.each([
  [
    "ttc-padding",
    "simulate --schools schools.csv --students levels.csv --priorities priorities.csv --methods ttc --seed 1 --runs 4",
  ],
  [
    "some-lengths",
    "simulate --scale 0.1 --extra-seats 20 --methods amsterdam --complete-list havo=5 --seed 1 --runs 4",
  ],
])("the runs in %s go on as they began, and a fresh study is another", (name, command) => {
  const { json, read } = released(name);
  const { results } = JSON.parse(read("resumed.json"));
  expect(json(`${command} --out runs.jsonl`).results).toEqual(results);
  const fresh = json(`${command} --out fresh.jsonl`).results;
  expect(fresh).not.toEqual(results);
  expect(json(`${command} --out fresh.jsonl`).results).toEqual(fresh);
});
