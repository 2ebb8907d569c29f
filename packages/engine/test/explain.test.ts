import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate, explain, methods } from "../src/index.js";
import { howMany, inputOf, inputs, seeds, withPriorities, withWishes } from "./support/markets.js";
import { allAllocations, placedOf, scoreUnder, setsOf, splitsTwins } from "./support/truth.js";

const contested = inputOf(
  { A: 1, B: 1, C: 0, D: 2 },
  {
    a: { list: "B", lottery: 10 },
    b: { list: "A C B D", lottery: 20 },
    c: { list: "A", lottery: 30, priority: "A" },
  },
);

test("a lottery's reason gives the last class and number admitted, and the student's own", async () => {
  const { school, lottery, refusals } = await explain(contested, "b", { method: "da-stb" });
  expect([school, lottery]).toEqual(["D", 20]);
  expect(refusals.map(({ reason }) => reason)).toEqual([
    "Its last seat went to a student with priority there and lottery number 30; this student has no priority and lottery number 20.",
    "It has no seats.",
    "Its last seat went to a student with lottery number 10; this student has lottery number 20.",
  ]);
});

test("boston's reason is the round", async () => {
  const { refusals } = await explain(contested, "b", { method: "boston" });
  expect(refusals[2].reason).toMatch(/filled up in round 1.* was round 3/);
});

test.each(["rsd", "da-stb", "da-mtb", "boston", "ttc", "eadam", "amsterdam"])(
  "under %s, whoever is cited was truly ahead of the student",
  (method) =>
    fc.assert(
      fc.asyncProperty(withPriorities(inputs({ students: 10 })), seeds, async (input, seed) => {
        const order = ({ rank, priority, lottery }) =>
          (method === "boston" ? rank * 1e6 : 0) + (priority ?? 9) * 1e3 + lottery;
        for (const { id } of input.students) {
          for (const { school, standings } of (
            await explain(input, id, { method, seed, waivePriorities: method === "rsd" })
          ).refusals) {
            if (standings) expect(order(standings.last)).toBeLessThan(order(standings.own));
            else expect(input.schools.find((other) => other.id === school).capacity).toBe(0);
          }
        }
      }),
      { numRuns: 40 },
    ),
);

const netOf = (input, options, before, after) => {
  const [was, is] = [before, after].map((placed) => scoreUnder(options)(input, placed));
  return 1e6 * (is[0] - was[0]) + is[2] - was[2];
};

/** Every refusal in an allocation, with the allocations that seat the student there and keep twins together. */
async function refusalsIn(input, options, placed) {
  const whole = allAllocations(input).filter((other) => !splitsTwins(input, other));
  const found = [];
  for (const [index, { id }] of input.students.entries()) {
    for (const refusal of (await explain(input, id, options)).refusals) {
      const twins = setsOf(input, "twins").find((set) => set.includes(index)) ?? [index];
      const moved = new Map(refusal.chain?.moves.map(({ student, to }) => [student, to]));
      const after = input.students.map((student, other) =>
        twins.includes(other)
          ? refusal.school
          : moved.has(student.id)
            ? moved.get(student.id)
            : placed[other],
      );
      found.push({
        ...refusal,
        after,
        possible: whole.filter((other) => other[index] === refusal.school),
      });
    }
  }
  return found;
}

test("with any wishes, an explanation says only what brute force confirms", async () => {
  const said = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(withWishes(inputs()), withWishes(inputs(), { friends: false, groups: false })),
      seeds,
      // Without a given allocation, each explanation repeats the whole search.
      fc.noBias(fc.nat(11)).map((draw) => draw > 0),
      async (input, seed, isGiven) => {
        const costs = { balanceWeight: 2 };
        const result = await allocate(input, {
          ...costs,
          seed,
          ...(isGiven && { generations: 0, polish: false, start: "rsd", prove: "never" }),
        });
        const placed = placedOf(result);
        const options = isGiven ? { ...costs, allocation: result.allocation } : { ...costs, seed };
        for (const { reason, reasonCodes, chain, after, possible } of await refusalsIn(
          input,
          options,
          placed,
        )) {
          const codes = reasonCodes.map(({ code }) => code);
          for (const code of codes) said.add(code);
          expect(reason).not.toMatch(/-\d/);
          if (!chain) {
            const keepsSeats = (other) => other.every((school, row) => school || !placed[row]);
            const isSure =
              !codes.includes("no-way-found") && !codes.includes("seats-decided-first");
            if (isSure) expect(possible).toEqual([]);
            else if (!input.students.some(({ twins }) => twins))
              expect(possible.filter(keepsSeats)).toEqual([]);
            continue;
          }
          expect(possible).toContainEqual(after);
          const net = netOf(input, costs, placed, after);
          expect([reason.includes("can be improved"), reason.includes("equally good")]).toEqual([
            net < 0,
            net === 0,
          ]);
          expect(reason.includes("cheapest")).toBe(chain.cheapest && chain.moves.length > 0);
          if (chain.cheapest)
            expect(net).toBe(
              Math.min(...possible.map((other) => netOf(input, costs, placed, other))),
            );
        }
      },
    ),
    { numRuns: howMany(400) },
  );
  expect([...said]).toEqual(
    expect.arrayContaining([
      "twins-need-seats",
      "twin-does-not-list",
      "changes-wishes",
      "equally-good",
      "can-be-improved",
      "seat-left-uncounted",
    ]),
  );
});

const twinsAndTwo = inputOf(
  { A: 2, B: 2 },
  { t1: { list: "A B", twins: "T" }, t2: { list: "A B", twins: "T" }, x: "A B", y: "A B" },
);
const placing = (schools) =>
  Object.entries(schools).map(([student, school]) => ({ student, school }));

test("twins can make room by moving together", async () => {
  const allocation = placing({ t1: "A", t2: "A", x: "B", y: "B" });
  expect((await explain(twinsAndTwo, "x", { allocation })).refusals[0].reason).toBe(
    "It is full. One way to free a seat: twins move together from A (their choice 1) to B (their choice 2); a student moves from B (their choice 2) to A (their choice 1). That costs the others 1 rank, and this student would gain 1. In all that costs nothing: both allocations are equally good.",
  );
});

test("a method that ignores twins does not give them as a reason", async () => {
  for (const { id } of twinsAndTwo.students) {
    const { refusals } = await explain(twinsAndTwo, id, {
      method: "optimal",
      seed: 1,
      twinsRule: "may-part",
    });
    expect(refusals.map(({ reason }) => reason).join()).not.toMatch(/twin/i);
  }
});

test("where the others would gain, it says so", async () => {
  const input = inputOf({ A: 1, B: 1 }, { a: "A B", b: "B A" });
  const { refusals } = await explain(input, "a", { allocation: placing({ a: "B", b: "A" }) });
  expect(refusals[0].reason).toMatch(
    /One way to free.* The others would gain 1 rank, and this student would gain 1\./,
  );
});

test("a chain's reason says who moves, what it costs, and names no other student", async () => {
  const input = inputOf({ A: 1, B: 1, C: 0, D: 1 }, { first: "A C D", second: "A B" });
  const { refusals } = await explain(input, "second", { seed: 1 });
  expect(refusals[0].reason).toBe(
    "It is full. The cheapest way to free a seat: a student moves from A (their choice 1) to D (their choice 3). That costs the others 2 ranks, and this student would gain 1.",
  );
});

test("an allocation made elsewhere is explained as it stands", async () => {
  const input = inputOf({ A: 1, B: 1 }, { a: "A B", b: "B A" });
  const allocation = [
    { student: "a", school: "B" },
    { student: "b", school: "A" },
  ];
  const { refusals } = await explain(input, "a", { allocation });
  expect(refusals[0].reason).toContain("this allocation can be improved");
  await expect(explain(input, "a", { allocation, seed: 1 })).rejects.toThrow(
    "place 2 students differently",
  );
});

test.each(methods)(
  "$name explains the allocation that allocate gives",
  async ({ name: method }) => {
    const input = inputOf({ A: 1, B: 1, C: 1 }, { a: "A B C", b: "A B C", c: "A B C", d: "A B C" });
    const { allocation } = await allocate(input, { method, seed: 5 });
    for (const placement of allocation) {
      const explanation = await explain(input, placement.student, { method, seed: 5, allocation });
      expect(explanation).toMatchObject(placement);
      expect(explanation.refusals).toHaveLength((placement.rank ?? 4) - 1);
    }
  },
);

test("an unknown student is an input error", () =>
  expect(explain(inputOf({ A: 1 }, { P0001: "A" }), "p0001")).rejects.toThrow(
    'Did you mean "P0001"?',
  ));
