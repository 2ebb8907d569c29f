import { expect, test } from "vitest";
import { type ExplainOptions, explain, type Student } from "../src/index.js";

const schools = [
  { id: "North", capacity: 1 },
  { id: "South", capacity: 1 },
];
const choices = ["North", "South"];

function explaining(details: readonly Partial<Student>[], options: ExplainOptions) {
  const students = ["a", "b"].map((id, row) => ({ id, choices, ...details[row] }));
  return explain({ schools, students }, "b", options);
}

const NUMBERED = [{ lottery: 1 }, { lottery: 2 }];

test.each<[string, Partial<Student>[], ExplainOptions]>([
  ["the default method", [], {}],
  ["a lottery", [], { method: "da-stb" }],
  [
    "a tie beside supplied numbers",
    [{ lottery: 1, ranks: [1, 1] }, NUMBERED[1]],
    { method: "rsd" },
  ],
  ["free seats drawn beside supplied numbers", NUMBERED, { method: "rsd", placeRest: true }],
])("a fresh draw is not explained: %s", async (_, details, options) => {
  await expect(explaining(details, options)).rejects.toMatchObject({
    problems: [{ option: "seed", code: "no-draw-to-explain" }],
  });
});

test("supplied numbers that decide everything need no seed", async () => {
  expect(await explaining(NUMBERED, { method: "rsd" })).toMatchObject({ school: "South" });
});

test("twins with unlike lists need the seed, also beside supplied numbers", async () => {
  const input = {
    schools: ["A", "B"].map((id) => ({ id, capacity: 2 })),
    students: [
      { id: "ada", twins: "T", lottery: 1, choices: ["A", "B"] },
      { id: "bo", twins: "T", lottery: 2, choices: ["B", "A"] },
    ],
  };
  await expect(explain(input, "ada", { method: "rsd" })).rejects.toMatchObject({
    problems: [{ code: "no-draw-to-explain" }],
  });
  expect((await explain(input, "ada", { method: "rsd", twinsRule: "may-part" })).school).toBe("A");
});
