import { expect, test } from "vitest";
import { allocate } from "../src/index.js";

test("the price of priority counts twins as single students, also beside minimum sizes", async () => {
  const schools = [
    ...["A", "C", "E", "F"].map((id) => ({ id, capacity: 1 })),
    { id: "B", capacity: 2 },
    { id: "D", capacity: 2, minimum: 2 },
    { id: "G", capacity: 0 },
  ];
  const students = [
    { id: "holder", choices: ["A", "C"], priority: "A" },
    { id: "one", choices: ["A", "G", "B"], twins: "T" },
    { id: "other", choices: ["B"], twins: "T" },
    ...["E", "F"].map((first) => ({ id: first, choices: [first, "D"] })),
  ];
  const { summary } = await allocate({ schools, students }, { seed: 1 });
  // Without priority, one twin alone would gain two ranks at A, and the holder lose one.
  expect(summary.priceOfPriority).toEqual({ placesLost: 0, costAdded: 1 });
  expect(summary.floors).toBeUndefined();
});
