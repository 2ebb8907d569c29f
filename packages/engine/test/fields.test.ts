import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { inputDigests } from "../src/tasks/receipt/digests.js";
import { SIMULATE_OPTIONS } from "../src/tasks/simulation/options.js";
import { prepareSource } from "../src/tasks/simulation/source.js";
import { ENGINE, runTool, scratch } from "./support/tools.js";

const origin = { file: "f", row: 2 };
const FULL = {
  schools: [
    {
      id: "A",
      capacity: 1,
      levels: ["vwo"],
      institution: "I",
      minimum: 1,
      institutionCapacity: 1,
      reserved: { g: 1 },
      maxCapacity: 2,
      origin,
    },
  ],
  students: [
    {
      id: "a",
      choices: ["A"],
      level: "vwo",
      priority: "A",
      lottery: 1,
      twins: "t",
      friends: "f",
      group: "g",
      fixedSchool: "A",
      guaranteedSchool: "A",
      refusedBy: [],
      extra: { name: "n" },
      origin,
    },
  ],
  priorities: [{ school: "A", student: "a", priority: 1, origin }],
};
const withField = (table, field, value) => ({
  ...FULL,
  [table]: [{ ...FULL[table][0], [field]: value }],
});

afterEach(() => vi.doUnmock("../src/model/fields.js"));

test.each(["School", "Student", "Priority", "Input"])(
  "a field that is added to %s alone does not compile",
  (type) => {
    const source = join(ENGINE, "src").replaceAll("\\", "/");
    const folder = scratch({
      "added.ts": `import "${source}/model/input.js";
declare module "${source}/model/input.js" { interface ${type} { readonly added?: readonly { id: string }[] } }`,
      "tsconfig.json": JSON.stringify({
        extends: join(ENGINE, "tsconfig.json"),
        compilerOptions: { rootDir: "/" },
        include: ["added.ts", `${source}/model`],
      }),
    });
    const output = runTool(
      join(ENGINE, "node_modules/typescript/bin/tsc"),
      ["--pretty", "false"],
      folder,
    );
    expect(output).toMatch(/fields\.ts.*error[\s\S]*'added' is missing/);
  },
);

test("every field that a method reads changes its table's digest", () => {
  const before = inputDigests(FULL);
  const unnoticed = Object.entries(FULL).flatMap(([table, [record]]) =>
    Object.keys(record).filter(
      (field) => inputDigests(withField(table, field, ["other"]))[table] === before[table],
    ),
  );
  expect(unnoticed).toEqual(["maxCapacity", "origin", "extra", "origin", "origin"]);
});

test("a study keeps every field that a method reads, but for the draw", () => {
  const { origin: _, extra, lottery, ...student } = FULL.students[0];
  expect(prepareSource(FULL, {}, SIMULATE_OPTIONS, "1").sample).toEqual({
    schools: [{ ...FULL.schools[0], maxCapacity: undefined, origin: undefined }],
    students: [student],
    priorities: [{ ...FULL.priorities[0], origin: undefined }],
  });
});

test("a field of a later release enters a digest only where a record has it", async () => {
  vi.resetModules();
  vi.doMock("../src/model/fields.js", async (original) => {
    const fields = await original();
    return { ...fields, fieldsOf: (...args) => [...fields.fieldsOf(...args), "later"] };
  });
  const later = await import("../src/tasks/receipt/digests.js");
  const digestWith = (value) => later.inputDigests(withField("schools", "later", value)).schools;
  const { schools } = inputDigests(FULL);
  expect([undefined, "", []].map(digestWith)).toEqual([schools, schools, schools]);
  expect(new Set([schools, digestWith(0), digestWith(5)]).size).toBe(3);
});
