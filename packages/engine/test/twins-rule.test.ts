import { describe, expect, test } from "vitest";
import { allocate, audit, compare, InputError, simulate } from "../src/index.js";
import { blockingParties, familyMarket, seatings } from "./support/families.js";
import { inputOf, schoolsOf } from "./support/markets.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";

const MARKETS = Number(process.env.MARKETS ?? 300);
const IN_TURN = ["rsd", "da-stb", "da-mtb", "boston", "amsterdam"];
const KEEPING = ["together", "over-capacity"];
const twin = (list, details = {}) => ({ list, twins: "T", ...details });
const refusal = (input, options) =>
  allocate(input, { seed: 1, ...options }).then(
    () => undefined,
    (error) => error.problems[0],
  );

async function schoolsOfParties({ input, parties }, options) {
  const result = await allocate(input, { seed: 1, ...options });
  const schools = schoolsOf(result);
  for (const { members } of parties) expect(new Set(members.map((id) => schools[id])).size).toBe(1);
  return { result, schoolOf: parties.map(({ members }) => schools[members[0]]) };
}

describe("at a school's last seat", () => {
  const input = inputOf(
    { North: 2, South: 3 },
    {
      first: { list: "North South", lottery: 1 },
      ada: twin("North South", { lottery: 2 }),
      bo: twin("North South", { lottery: 2 }),
      last: { list: "North South", lottery: 3 },
    },
  );
  const numbered = ["rsd", "da-stb", "boston", "amsterdam"];

  test.each(numbered)(
    "twins go on, and the seat passes to the next student under %s",
    async (method) => {
      const result = await allocate(input, { method });
      expect(schoolsOf(result)).toEqual({
        first: "North",
        ada: "South",
        bo: "South",
        last: "North",
      });
      expect(result.summary.options.twinsRule).toBe("together");
    },
  );

  test.each(numbered)("over-capacity admits both under %s, and says where", async (method) => {
    const result = await allocate(input, { method, twinsRule: "over-capacity" });
    expect(schoolsOf(result)).toEqual({ first: "North", ada: "North", bo: "North", last: "South" });
    expect(result.summary.overCapacity).toEqual([{ school: "North", seats: 1 }]);
    expect(audit(input, result.allocation, { twinsRule: "over-capacity" }).possible).toBe(true);
    expect(audit(input, result.allocation).possible).toBe(false);
  });

  test.each([...numbered, "ttc", "eadam"])(
    "may-part gives it to one of them under %s",
    async (method) => {
      const result = await allocate(input, { method, twinsRule: "may-part" });
      const { ada, bo } = schoolsOf(result);
      expect([ada, bo].sort()).toEqual(["North", "South"]);
      expect(result.summary.splitTwins).toEqual(["T"]);
    },
  );
});

test("genetic parts twins only where they may be parted", async () => {
  const input = inputOf({ North: 1 }, { ada: twin("North"), bo: twin("North") });
  expect((await allocate(input)).summary.unplaced).toBe(2);
  expect((await allocate(input, { twinsRule: "may-part" })).summary.unplaced).toBe(1);
});

test("a method that cannot keep twins together refuses, and names those that can", async () => {
  const input = inputOf(
    { North: 1, South: 2 },
    { ada: twin("North South"), bo: twin("North South") },
  );
  for (const method of ["optimal", "genetic-2016", "ttc", "eadam"])
    expect(await refusal(input, { method })).toMatchObject({
      code: "method-parts-twins",
      params: { able: ["genetic", ...IN_TURN] },
    });
  expect(await refusal(input, { noWorseThan: "ttc" })).toMatchObject({ option: "noWorseThan" });
  expect((await refusal(input, { twinsRule: "over-capacity" })).params.able).toEqual(IN_TURN);
});

test("comparisons and studies let such a method part them, and count the parted", async () => {
  const input = inputOf(
    { North: 1, South: 2 },
    { ada: twin("North South"), bo: twin("North South") },
  );
  const methods = ["optimal", "ttc", "da-stb"];
  const comparison = await compare(input, { methods, draws: 3, seed: 1 });
  const study = await simulate(input, { methods, runs: 3, seed: 1 });
  for (const [rows, { warningCodes }] of [
    [comparison.methods, comparison],
    [study.results, study],
  ]) {
    expect(rows.map(({ measures }) => measures.splitTwins.mean)).toEqual([1, 1, 0]);
    expect(warningCodes).toEqual([
      { code: "twins-may-part", params: { methods: ["optimal", "ttc"] } },
    ]);
  }
});

test("twins with different lists go by the sum of their ranks, and neither id decides a tie", async () => {
  const seats = { A: 2, B: 2, C: 2, D: 2 };
  const bySum = inputOf(seats, { ada: twin("D A B C"), bo: twin("B C A") });
  const opposite = inputOf(seats, { ada: twin("A B"), bo: twin("B A") });
  for (const method of IN_TURN) {
    expect(schoolsOf(await allocate(bySum, { method }))).toEqual({ ada: "B", bo: "B" });
    let atA = 0;
    for (let seed = 0; seed < 100; seed++)
      atA += schoolsOf(await allocate(opposite, { method, seed })).ada === "A";
    expect(Math.abs(atA - 50)).toBeLessThan(16);
  }
});

test("a twin follows the other's fixed school, or the run says why not", async () => {
  const students = { ada: twin("A", { fixedSchool: "B" }), bo: twin("A B"), cy: "B" };
  const result = await allocate(inputOf({ A: 2, B: 2 }, students), { method: "rsd" });
  expect(schoolsOf(result)).toEqual({ ada: "B", bo: "B", cy: null });
  expect(await refusal(inputOf({ A: 2, B: 1 }, students), { method: "rsd" })).toMatchObject({
    code: "twins-cannot-follow",
    params: { label: "T", school: "B" },
  });
  const unlisted = inputOf(
    { A: 2, B: 2 },
    { ada: twin("A", { guaranteedSchool: "B" }), bo: twin("A") },
  );
  expect((await refusal(unlisted, { method: "da-stb" })).params.outsider).toBe("bo");
});

test("supplied numbers of twins may differ only where nobody comes between them", async () => {
  const withNumber = (lottery) =>
    inputOf(
      { A: 2 },
      { ada: twin("A", { lottery: 1 }), bo: twin("A", { lottery }), cy: { list: "A", lottery: 3 } },
    );
  expect(schoolsOf(await allocate(withNumber(2), { method: "rsd" })).bo).toBe("A");
  expect(await refusal(withNumber(4), { method: "rsd" })).toMatchObject({
    code: "twins-with-two-numbers",
    params: { numbers: [1, 4] },
  });
});

test.each(KEEPING)(
  "under %s, rsd leaves no family a better school that had room at their turn",
  async (twinsRule) => {
    for (let seed = 0; seed < MARKETS; seed++) {
      const market = familyMarket(seed, { families: 7 });
      const { schoolOf } = await schoolsOfParties(market, { method: "rsd", twinsRule });
      expect(blockingParties(market, schoolOf, twinsRule), `market ${seed}`).toEqual([]);
      // One class for all sends da-stb the long way round to the same result.
      const alike = familyMarket(seed, { families: 7 });
      alike.input.priorities = alike.input.students.map(({ id }) => ({
        school: "s0",
        student: id,
        priority: 1,
      }));
      const accepted = await schoolsOfParties(alike, { method: "da-stb", twinsRule });
      expect(accepted.schoolOf, `market ${seed}`).toEqual(schoolOf);
    }
  },
);

test("under over-capacity, da-stb passes nobody over, and only a last seat holds more than one", async () => {
  for (let seed = 0; seed < MARKETS; seed++) {
    const market = familyMarket(seed, { families: 7, classes: 3 });
    const options = { method: "da-stb", twinsRule: "over-capacity" };
    const { result, schoolOf } = await schoolsOfParties(market, options);
    expect(blockingParties(market, schoolOf, "over-capacity"), `market ${seed}`).toEqual([]);
    expect(result.summary.justifiedEnvy).toBe(0);
    expect(audit(market.input, result.allocation, { twinsRule: "over-capacity" }).possible).toBe(
      true,
    );
  }
});

test("under together, da-stb passes no single student over, and seldom a set", async () => {
  const sizes = [2, ...Array(19).fill(1)];
  let withBlockingSet = 0;
  for (let seed = 0; seed < MARKETS; seed++) {
    for (const shape of [{ families: 6 }, { families: 30, schools: 6, seats: 9, sizes }]) {
      const market = familyMarket(seed, { ...shape, classes: 3 });
      const { result, schoolOf } = await schoolsOfParties(market, { method: "da-stb" });
      const blocking = blockingParties(market, schoolOf);
      expect(
        blocking.filter(({ members }) => members.length === 1),
        `market ${seed}`,
      ).toEqual([]);
      if (blocking.length === 0) expect(result.summary.justifiedEnvy, `market ${seed}`).toBe(0);
      else if (shape.sizes) withBlockingSet++;
    }
  }
  expect(withBlockingSet).toBeLessThan(MARKETS / 20);
});

test("where every allocation passes somebody over, the summary counts the twins", async () => {
  const parties = [
    { members: ["a1", "a2"], choices: ["X"], classes: { X: 2 }, lottery: 1 },
    { members: ["b"], choices: ["X", "Y"], classes: { X: 3, Y: 1 }, lottery: 2 },
    { members: ["c"], choices: ["Y", "X"], classes: { X: 1, Y: 2 }, lottery: 3 },
  ];
  const input = inputOf(
    { X: 2, Y: 1 },
    { a1: twin("X"), a2: twin("X"), b: "X Y", c: "Y X" },
    parties.flatMap(({ members: [student], classes }) =>
      Object.entries(classes).map(([school, priority]) => ({ school, student, priority })),
    ),
  );
  const market = { input, parties };
  for (const seating of seatings(market)) expect(blockingParties(market, seating)).not.toEqual([]);
  const { result, schoolOf } = await schoolsOfParties(market, { method: "da-stb" });
  expect(schoolOf).toEqual([null, "X", "Y"]);
  expect(result.summary.justifiedEnvy).toBe(2);
});

test.each(KEEPING)(
  "under %s, twins stay together beside every other rule, in any order of rows",
  async (twinsRule) => {
    let allocated = 0;
    for (let seed = 0; seed < MARKETS; seed++) {
      const rules = someRules(seed, [
        ...RULES.filter((rule) => rule !== "minimum"),
        "priorities",
        "friends",
      ]);
      const { input, options } = ruledMarket(seed, ["twins", ...rules], {
        students: 10,
        seats: 4,
        rarity: 12,
      });
      const further = [{}, { placeRest: true }, { shareNumber: "friends" }, { reserves: "on-top" }][
        seed % 4
      ];
      for (const method of IN_TURN) {
        const all = {
          ...options,
          ...further,
          method,
          twinsRule,
          waivePriorities: method === "rsd",
        };
        const result = await allocate(input, all).catch((error) => {
          if (!(error instanceof InputError))
            throw new Error(`${method} on market ${seed}`, { cause: error });
        });
        if (!result) continue;
        allocated++;
        expect(result.summary.splitTwins).toEqual([]);
        const { onlyRanked, placeRest, reserves } = all;
        const extraSeats = method === "amsterdam" ? 4 : 0;
        const audited = audit(input, result.allocation, {
          onlyRanked,
          placeRest,
          reserves,
          twinsRule,
          extraSeats,
        });
        expect(audited.violations, `${method} on market ${seed}`).toEqual([]);
        const reversed = { ...input, students: input.students.toReversed() };
        expect(schoolsOf(await allocate(reversed, all))).toEqual(schoolsOf(result));
      }
    }
    expect(allocated).toBeGreaterThan(MARKETS / 2);
  },
);

test.each(KEEPING)("under %s, boston seats families round by round", async (twinsRule) => {
  for (let seed = 0; seed < MARKETS; seed++) {
    const market = familyMarket(seed, { families: 7, classes: 3 });
    const free = Object.fromEntries(market.input.schools.map(({ id, capacity }) => [id, capacity]));
    const seated = new Map();
    for (let round = 0; round < 3; round++) {
      const held = ({ classes, choices }) => classes[choices[round]];
      const applying = market.parties
        .filter((party) => !seated.has(party) && party.choices[round])
        .sort((one, other) => held(one) - held(other) || one.lottery - other.lottery);
      for (const party of applying) {
        const [school, size] = [party.choices[round], party.members.length];
        if (free[school] < (twinsRule === "together" ? size : 1)) continue;
        free[school] -= size;
        seated.set(party, school);
      }
    }
    const { schoolOf } = await schoolsOfParties(market, { method: "boston", twinsRule });
    expect(schoolOf, `market ${seed}`).toEqual(
      market.parties.map((party) => seated.get(party) ?? null),
    );
  }
});
