import fc from "fast-check";
import { expect, test } from "vitest";
import { audit } from "../src/index.js";
import { inputOf, inputs, withPriorities } from "./support/markets.js";
import { allAllocations, bestScore, classAt, rankOf, rankScore, sum } from "./support/truth.js";

const assign = (schools) =>
  Object.entries(schools).map(([student, school]) => ({ student, school }));

function complaintsByDefinition(input, placed) {
  const { students, schools } = input;
  const all = [...students.keys()];
  const wants = (one, school) =>
    students[one].choices.includes(school) &&
    rankOf(students[one], school) < rankOf(students[one], placed[one]);
  const envies = (one, other) => wants(one, placed[other]);
  const inCycle = (one) => {
    const reached = new Set(all.filter((other) => envies(one, other)));
    for (const middle of reached)
      for (const other of all) if (envies(middle, other)) reached.add(other);
    return reached.has(one);
  };
  const partners = all.map(
    (one) => all.filter((other) => envies(one, other) && envies(other, one)).length,
  );
  const free = ({ id, capacity }) => capacity - placed.filter((school) => school === id).length;
  const outranks = (one, other) =>
    classAt(input, students[one], placed[other]) < classAt(input, students[other], placed[other]);
  return {
    swapPairs: sum(partners) / 2,
    inSwaps: partners.filter(Boolean).length,
    inLongerCycles: all.filter((one) => partners[one] === 0 && inCycle(one)).length,
    wastedSeats: sum(
      schools.map((school) =>
        Math.min(free(school), all.filter((one) => wants(one, school.id)).length),
      ),
    ),
    belowFreeSeat: all.filter((one) =>
      schools.some((school) => free(school) > 0 && wants(one, school.id)),
    ).length,
    justifiedEnvy: all.filter((one) =>
      all.some((other) => envies(one, other) && outranks(one, other)),
    ).length,
  };
}

test("its measures match their definitions on any possible allocation", () => {
  fc.assert(
    fc.property(
      withPriorities(inputs({ students: 6, schools: 5, seats: 2 })),
      fc.nat(),
      (input, pick) => {
        const possible = allAllocations(input);
        const placed = possible[pick % possible.length];
        const found = audit(
          input,
          input.students.map(({ id }, index) => ({ student: id, school: placed[index] })),
        );
        const [unplaced, rankSum] = rankScore(input, placed);
        const [boundUnplaced, bound] = bestScore(input);
        expect(found).toMatchObject({
          possible: true,
          unplaced,
          rankSum,
          boundUnplaced,
          bound,
          ...complaintsByDefinition(input, placed),
        });
        expect(sum(found.bySchool.map((school) => school.rankSum))).toBe(rankSum);
      },
    ),
    { numRuns: 400 },
  );
});

test("it names the pair, the longer cycle, the wasted seat and the envy", () => {
  const input = inputOf(
    { A: 1, B: 1, C: 1, D: 1, E: 1, F: 1 },
    { a: { list: "B A", priority: "B" }, b: "A B", c: "D C", d: "E D", e: "C E", f: "F" },
  );
  const { offenders } = audit(input, assign({ a: "A", b: "B", c: "C", d: "D", e: "E", f: null }));
  const step = (student, from, to) => ({ student, from, to, fromRank: 2, toRank: 1 });
  expect(offenders).toEqual({
    swaps: [{ schools: ["A", "B"], students: [["a"], ["b"]], blocked: 0, blockedBy: [] }],
    inLongerCycles: ["c", "d", "e"],
    cycles: [
      { moves: [step("c", "C", "D"), step("d", "D", "E"), step("e", "E", "C")], blockedBy: [] },
    ],
    wastedSeats: [{ school: "F", freeSeats: 1, students: ["f"], blocked: 0, blockedBy: [] }],
    justifiedEnvy: [{ student: "a", school: "B", admitted: "b" }],
  });
});

test("it splits the measures by level and by school", () => {
  const input = inputOf(
    { A: 1, B: 2 },
    { a: { list: "A", level: "x" }, b: { list: "A B", level: "y" }, c: { list: "A", level: "y" } },
  );
  const { byLevel, bySchool } = audit(input, assign({ a: "A", b: "B", c: null }));
  expect(byLevel).toMatchObject([
    { level: "x", students: 1, top1: 1 },
    { level: "y", students: 2, unplaced: 1, meanRank: 2, top1: 0, top3: 0.5 },
  ]);
  expect(bySchool).toMatchObject([
    { school: "A", capacity: 1, firstChoices: 3, students: 1 },
    { school: "B", capacity: 2, firstChoices: 0, students: 1, worstRank: 2 },
  ]);
});

test("it gives every reason why an allocation is impossible", () => {
  const input = inputOf({ A: 1, B: 5 }, { a: "A", b: "A", c: "A", d: "A", e: "A B", f: "B" });
  const rows = [
    ...assign({ a: "A", b: "A", c: "B", d: "Z", z: "B" }),
    { student: "e", school: "B", rank: 1 },
    { student: "a", school: null },
  ];
  const { possible, violations } = audit(input, rows);
  expect(possible).toBe(false);
  expect(violations.map(({ kind, student, school }) => [kind, student ?? school])).toEqual([
    ["not-listed", "c"],
    ["unknown-school", "d"],
    ["unknown-student", "z"],
    ["wrong-rank", "e"],
    ["repeated-student", "a"],
    ["missing-student", "f"],
    ["over-capacity", "A"],
  ]);
});

test("a twin who comes along to a pinned twin's school passes nobody over", async () => {
  const twin = { list: "A", twins: "T" };
  const input = inputOf({ A: 2 }, { pin: { ...twin, fixedSchool: "A" }, twin, me: "A" }, [
    { school: "A", student: "me", priority: 1 },
  ]);
  const allocation = [
    { student: "pin", school: "A" },
    { student: "twin", school: "A" },
    { student: "me" },
  ];
  const envyUnder = async (twinsRule) =>
    (await audit(input, allocation, { twinsRule })).justifiedEnvy;
  expect([await envyUnder("together"), await envyUnder("may-part")]).toEqual([0, 1]);
});
