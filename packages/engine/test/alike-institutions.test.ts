import { expect, test } from "vitest";
import { allocate } from "../src/index.js";

async function warningsFor(one, other, seats = 3) {
  const schools = [
    { id: "A", capacity: 3, institution: one, institutionCapacity: 3 },
    { id: "B", capacity: 3, institution: other, institutionCapacity: seats },
  ];
  const students = [{ id: "a", choices: ["A"] }];
  return (await allocate({ schools, students }, { method: "optimal", seed: 1 })).summary.warnings;
}

test.each([
  ["Gymzaal", "Gymzaal."],
  ["Gymzaal", "Gymzal"],
  ["Gymzaal", "Gymzaak"],
  ["Dr. Müller", "Dr Muller"],
  ["Engineering", "Engineernig"],
])("%s and %s may be one institution", async (one, other) => {
  await expect(warningsFor(one, other)).rejects.toThrow(
    `"${one}" and "${other}" would count as two`,
  );
});

test.each([
  ["Gymzaal", "gymzaal", 3],
  ["Gymzaal", "Gymzal", 4],
  ["Hall A", "Hall B", 3],
  ["Supervisor 11", "Supervisor 12", 3],
  ["Lab 100001", "Lab 100002", 3],
])("%s beside %s with %i seats are accepted", async (one, other, seats) => {
  expect(await warningsFor(one, other, seats)).toEqual([]);
});
