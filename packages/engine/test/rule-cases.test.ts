// The folders in `tests/cases/rules`, as they are read.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readInput } from "../src/formats.js";
import { file } from "./support/files.js";

const CASES = new URL("../../../tests/cases/rules/", import.meta.url);

test.each(
  Object.entries({
    "ties-in-list": {
      students: [
        { choices: ["Art", "Band", "Chess"], ranks: [1, 1, 2] },
        { choices: ["Art", "Band", "Chess"], ranks: [1, 2, 2] },
        { choices: ["Chess"], ranks: undefined },
      ],
    },
    "minimum-size": { schools: Array(2).fill({ capacity: 4, minimum: 2 }) },
    "shared-cap": {
      schools: ["T1", "T1", "T2"].map((institution) => ({ institution, institutionCapacity: 1 })),
    },
    "reserved-seat": {
      schools: [{ capacity: 2, reserved: { t: 1 } }],
      students: [{ group: "g" }, { group: "g" }, { group: "t" }],
    },
    "school-refuses": { priorities: [{ school: "Art" }, { school: "Band" }, { school: "Band" }] },
    "place-the-rest": { students: [{ choices: ["Art"] }, { choices: ["Art"] }, { choices: [] }] },
  }),
)("%s reads right", async (name, expected) => {
  const folder = new URL(`${name}/`, CASES);
  const files = readdirSync(folder).map((entry) => [
    entry.replace(".csv", ""),
    file(entry, readFileSync(new URL(entry, folder))),
  ]);
  expect((await readInput(Object.fromEntries(files))).input).toMatchObject(expected);
});
