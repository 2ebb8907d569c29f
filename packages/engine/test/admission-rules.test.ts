import { describe, expect, test } from "vitest";
import {
  allocate,
  audit,
  chances,
  compare,
  createReceipt,
  explain,
  simulate,
  testStrategies,
  verify,
} from "../src/index.js";
import { withoutNumbers } from "./support/families.js";
import { inputOf, schoolsOf } from "./support/markets.js";
import { bestRuled, keepsLimits, refuses } from "./support/rule-truth.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";
import { placedOf } from "./support/truth.js";

/** As `inputOf`, where a school may also be an object with its rules. Records have the rows of a file. */
function ruled(schools, students, priorities?) {
  const input = inputOf(schools, students, priorities);
  const inFile = (file) => (record, index) => ({ ...record, origin: { file, row: index + 2 } });
  return {
    ...input,
    schools: input.schools
      .map(({ id, capacity }) =>
        typeof capacity === "object" ? { id, ...capacity } : { id, capacity },
      )
      .map(inFile("schools.csv")),
    students: input.students.map(inFile("students.csv")),
  };
}
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const messageOf = (input, options = {}) =>
  allocate(input, options).then(
    () => "no error",
    ({ message }) => message,
  );
const rows = (placed) => Object.entries(placed).map(([student, school]) => ({ student, school }));

/** How often, over many seeds, each student gets a school. */
async function shares(input, options, school, runs = 400) {
  const counts = Object.fromEntries(input.students.map(({ id }) => [id, 0]));
  for (const seed of seeds(runs))
    for (const [id, own] of Object.entries(schoolsOf(await allocate(input, { ...options, seed }))))
      counts[id] += Number(own === school);
  return Object.values(counts).map((count) => count / runs);
}

describe("rules that cannot all hold", () => {
  const pin = (fixedSchool, more = {}) => ({ list: "A B", fixedSchool, ...more });
  const department = { capacity: 2, institution: "I", institutionCapacity: 1 };
  test.each([
    [
      "more pins than seats",
      ruled({ A: 1, B: 2 }, { a: pin("A"), b: "A", c: pin("A") }),
      /^schools.csv, row 2: School "A" has 1 seat, but 2 students .* \(students.csv, rows 2 and 4\)/,
    ],
    [
      "a guarantee beside a pin",
      ruled({ A: 1, B: 2 }, { a: pin("A"), b: { list: "B", guaranteedSchool: "A" } }),
      /School "A" has 1 seat.*rows 2 and 3/,
    ],
    [
      "more pins than an institution has seats",
      ruled({ A: department, B: department }, { a: pin("A"), b: pin("B") }),
      /Institution "I" has 1 seat.*rows 2 and 3/,
    ],
    [
      "a pin in a reserved seat",
      ruled(
        { A: { capacity: 1, reserved: { t: 1 } }, B: 1 },
        { a: pin("A"), b: { list: "A", group: "t" } },
      ),
      /row 2\) and 1 seat is reserved for others/,
    ],
    [
      "twins pinned apart",
      ruled({ A: 2, B: 2 }, { a: pin("A", { twins: "t" }), b: pin("B", { twins: "t" }) }),
      /^students.csv, row 3: The twins "t" \(students.csv, rows 2 and 3\)/,
    ],
    [
      "a pin at a school that refuses",
      ruled({ A: 1, B: 1 }, { a: pin("A", { refusedBy: ["A"] }) }),
      /^students.csv, row 2: .*also refuses them/,
    ],
    [
      "a pin below a guarantee",
      ruled({ A: 1, B: 1 }, { a: pin("B", { guaranteedSchool: "A" }) }),
      /guaranteed "A", which they prefer/,
    ],
    [
      "a pin at a school that cannot fill",
      ruled({ A: { capacity: 5, minimum: 3 }, B: 2 }, { a: pin("A"), b: "A", c: "B" }),
      /^schools.csv, row 2: .*\(students.csv, row 2\), but only 2 can come/,
    ],
    [
      "two pinned schools that need the same student",
      ruled(
        { A: { capacity: 2, minimum: 2 }, B: { capacity: 2, minimum: 2 } },
        { a: pin("A"), b: pin("B"), c: "A B" },
      ),
      /^No allocation keeps fixed schools and minimum sizes at once. .* needs \d students to open. See schools.csv, rows 2 and 3; students.csv, rows 2 and 3/,
    ],
    [
      "a pinned twin with no seat for the other",
      ruled({ A: 1, B: 2 }, { a: pin("A", { twins: "t" }), b: { list: "A B", twins: "t" } }),
      /with twins together. The twins "t" need 2 seats at "A".* See schools.csv, row 2; students.csv, rows 2 and 3/,
    ],
    [
      "departments that disagree",
      ruled({ A: department, B: { ...department, institutionCapacity: 2 } }, { a: "A" }),
      /^schools.csv, row 3: .*is 2 here, but 1 in row 2/,
    ],
    [
      "a minimum above the capacity",
      ruled({ A: { capacity: 2, minimum: 3 } }, { a: "A" }),
      /minimum of 3, but can take only 2/,
    ],
    [
      "more reserved seats than seats",
      ruled({ A: { capacity: 2, reserved: { a: 2, b: 1 } } }, { a: "A" }),
      /reserves 3 of 2 seats/,
    ],
    [
      "a misspelt pin",
      ruled({ North: 1 }, { a: { list: "", fixedSchool: "Nroth" } }),
      /Did you mean "North"\?/,
    ],
    [
      "ranks that fall",
      ruled({ A: 1, B: 1 }, { a: { list: "A B", ranks: [2, 1] } }),
      /The ranks are \[2, 1\]/,
    ],
    [
      "a minimum that is text",
      ruled({ A: { capacity: 2, minimum: "two" } }, { a: "A" }),
      /The minimum of school "A" is "two"/,
    ],
  ])("%s is an input error that names the rows", async (_, input, message) => {
    expect(await messageOf(input)).toMatch(message);
  });

  test("a value of any type in a rule's field gives an input error, and no other", async () => {
    const fields = {
      schools: ["minimum", "institutionCapacity", "reserved"],
      students: ["ranks", "fixedSchool", "guaranteedSchool", "refusedBy"],
    };
    for (const [table, names] of Object.entries(fields)) {
      for (const field of names) {
        for (const value of [null, -1, 1.5, Number.NaN, "x", true, [null], { t: null }, () => 1]) {
          const input = inputOf({ A: 2 }, { a: "A" });
          input[table][0][field] = value;
          await expect(allocate(input), `${field}: ${String(value)}`).rejects.toMatchObject({
            name: "InputError",
          });
        }
      }
    }
  });

  test("a rule under its column's name in the library is not dropped silently", async () => {
    const input = inputOf({ A: 1 }, { a: { list: "A", fixed_school: "A" } });
    await expect(allocate(input)).rejects.toThrow('it is called "fixedSchool"');
  });
});

describe("ranks", () => {
  test("count tiers, and keep their numbers past a refusal", async () => {
    const input = inputOf(
      { A: 0, B: 0, C: 3, D: 1 },
      {
        tied: { list: "A B C", ranks: [1, 1, 3] },
        refused: { list: "D A C", refusedBy: ["D", "A"] },
        guaranteed: { list: "A B", guaranteedSchool: "C" },
        pinned: { list: "A", fixedSchool: "D" },
      },
    );
    for (const method of ["genetic", "optimal", "da-stb", "ttc"]) {
      const { allocation, summary } = await allocate(input, { method });
      expect(allocation.map(({ rank }) => rank)).toEqual([2, 3, 3, null]);
      expect(summary).toMatchObject({
        unplaced: 0,
        notChosen: 1,
        rankSum: 8,
        cost: 8,
        meanRank: 8 / 3,
      });
    }
  });

  test("under boston a refused choice takes its round", async () => {
    const input = inputOf(
      { A: 1, B: 1 },
      { a: { list: "A B", refusedBy: ["A"], lottery: 1 }, b: { list: "B", lottery: 2 } },
    );
    expect(schoolsOf(await allocate(input, { method: "boston" }))).toEqual({ a: null, b: "B" });
  });

  test("under amsterdam a tie does not take priority at a first choice away", async () => {
    const input = inputOf(
      { A: 1, B: 1 },
      { a: { list: "A B", ranks: [1, 1], priority: "B" }, b: "B", c: "A" },
    );
    expect(await shares(input, { method: "amsterdam" }, "B", 30)).toEqual([1, 0, 0]);
  });
});

describe("chances stay equal", () => {
  const near = (...values) => values.map((value) => expect.closeTo(value, 0.8));

  test.each(["genetic", "optimal", "rsd", "da-mtb"])(
    "under %s neither of two tied schools is favoured",
    async (method) => {
      const input = inputOf({ A: 1, B: 1 }, { a: { list: "A B", ranks: [1, 1] } });
      expect(await shares(input, { method }, "A")).toEqual(near(0.5));
    },
  );

  test("where either of two schools could open, and where one student must move to fill one", async () => {
    const either = ruled(
      { A: { capacity: 3, minimum: 2 }, B: { capacity: 3, minimum: 2 } },
      { a: "A B", b: "B A" },
    );
    expect(await shares(either, {}, "A")).toEqual(near(0.5, 0.5));
    const filled = ruled(
      { A: 4, B: { capacity: 2, minimum: 2 } },
      { a: "A B", b: "A B", c: "A B", d: "B" },
    );
    expect(await shares(filled, {}, "B")).toEqual(near(1 / 3, 1 / 3, 1 / 3, 1));
  });

  test("among the rest, where the free seats are too few", async () => {
    const input = inputOf({ A: 1 }, { a: "", b: "", c: "", d: "" });
    expect(await shares(input, { method: "rsd", placeRest: true }, "A")).toEqual(
      near(0.25, 0.25, 0.25, 0.25),
    );
  });

  test("the order of rows, and of schools within a tie, changes neither result nor receipt", async () => {
    let compared = 0;
    for (const seed of seeds(40)) {
      const { input, options } = ruledMarket(seed, ["ties", ...someRules(seed, RULES)], {
        students: 20,
        schools: 5,
        seats: 8,
        rarity: 20,
      });
      const turned = {
        schools: input.schools.toReversed().map((school) => ({
          ...school,
          reserved:
            school.reserved && Object.fromEntries(Object.entries(school.reserved).reverse()),
        })),
        students: input.students.toReversed().map((student) => {
          const order = [...student.choices.keys()].sort(
            (one, other) => student.ranks[one] - student.ranks[other] || other - one,
          );
          return { ...student, choices: order.map((position) => student.choices[position]) };
        }),
        priorities: input.priorities?.toReversed(),
      };
      for (const method of ["genetic", "da-stb"]) {
        const result = await allocate(input, { ...options, method, placeRest: true }).catch(
          () => undefined,
        );
        if (!result) continue;
        const receipt = JSON.parse(JSON.stringify(createReceipt(input, result)));
        expect(
          await verify(turned, receipt, { allocation: result.allocation }),
          `seed ${seed}`,
        ).toEqual({ verdict: "matches", findings: [] });
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(25);
  });
});

describe("placing the rest", () => {
  test.each(["genetic", "rsd"])(
    "under %s it moves nobody, and seats as many as the rules allow",
    async (method) => {
      let seated = 0;
      for (const seed of seeds(150)) {
        const rules = [
          "refusedBy",
          "onlyRanked",
          "institutionCapacity",
          ...(method === "genetic" ? ["minimum"] : []),
        ];
        const { input, options } = ruledMarket(seed, someRules(seed, rules), {
          students: 7,
          schools: 4,
        });
        for (const student of input.students) student.choices = student.choices.slice(0, seed % 2);
        options.waivePriorities = method === "rsd";
        const before = placedOf(await allocate(input, { ...options, method }));
        const result = await allocate(input, { ...options, method, placeRest: true });
        const after = placedOf(result);
        expect(after.map((school, index) => before[index] && school)).toEqual(before);
        expect(keepsLimits(input, after)).toBe(true);
        const open = input.schools
          .filter(({ id, minimum = 0 }) => minimum <= 1 || before.includes(id))
          .map(({ id }) => id);
        const students = input.students.map((student, index) => ({
          id: student.id,
          fixedSchool: before[index] ?? undefined,
          choices: open.filter((school) => !refuses(input, options, student, school)),
        }));
        const [fewest] = bestRuled({ ...input, students }, {});
        expect(result.summary.unplaced, `seed ${seed}`).toBe(fewest);
        expect(
          audit(input, result.allocation, { onlyRanked: options.onlyRanked, placeRest: true }),
        ).toMatchObject({ possible: true, unplaced: fewest });
        seated += result.summary.notChosen ?? 0;
      }
      expect(seated).toBeGreaterThan(150);
    },
  );

  test("it keeps to levels, and twins together", async () => {
    const twin = { list: "", twins: "t", level: "vwo" };
    const input = ruled({ A: 1, B: 2, C: { capacity: 5, levels: ["havo"] } }, { a: twin, b: twin });
    for (const seed of seeds(10))
      expect(schoolsOf(await allocate(input, { placeRest: true, seed }))).toEqual({
        a: "B",
        b: "B",
      });
  });
});

test("friends who share a number have the same one, also with a friend's twin", async () => {
  const input = inputOf(
    { A: 9 },
    {
      a: { list: "A", friends: "f" },
      b: { list: "A", friends: "f", twins: "t" },
      c: { list: "A", twins: "t" },
      d: "A",
    },
  );
  const { allocation, summary } = await allocate(input, {
    method: "da-stb",
    shareNumber: "friends",
  });
  const [a, b, c, d] = allocation.map(({ lottery }) => lottery);
  expect([b, c, d === a, summary.warnings]).toEqual([a, a, false, []]);
});

test("the summary has the closed schools, and the price against brute force without the rules", async () => {
  let priced = 0;
  for (const seed of seeds(120)) {
    const { input, options } = ruledMarket(
      seed,
      ["minimum", ...someRules(seed, ["ties", "refusedBy", "institutionCapacity"])],
      { seats: 4 },
    );
    const result = await allocate(input, options);
    const { closedSchools = [], price } = result.summary.rules ?? {};
    const closed = input.schools.filter(
      ({ id, capacity, minimum }) => capacity > 0 && minimum > 1 && !placedOf(result).includes(id),
    );
    expect(closedSchools).toEqual(closed.map(({ id }) => id));
    if (!price) continue;
    const plain = {
      schools: input.schools.map(({ id, capacity }) => ({ id, capacity })),
      students: input.students.map(({ id, choices, ranks }) => ({ id, choices, ranks })),
    };
    const [kept, free] = [bestRuled(input, {}), bestRuled(plain, {})];
    expect(price, `seed ${seed}`).toEqual({
      placesLost: kept[0] - free[0],
      ranksAdded: kept[1] - free[1],
      rankSumWithout: free[1],
      exact: true,
    });
    priced += Number(price.ranksAdded !== 0);
  }
  expect(priced).toBeGreaterThan(20);
});

test("when the holder of a reserved seat moves up, an optimiser gives it to the next of the group", async () => {
  const group = (list, lottery) => ({ list, lottery, group: "t" });
  const input = ruled(
    { R: { capacity: 1, reserved: { t: 1 } }, X: 1, Y: 1, Z: 1 },
    {
      first: { list: "X Y", lottery: 1 },
      holder: group("X R", 2),
      next: group("R Z", 3),
      other: { list: "R", lottery: 4 },
    },
  );
  for (const method of ["optimal", "genetic"]) {
    const { R } = Object.fromEntries(
      (await allocate(input, { method, noWorseThan: "da-stb" })).allocation.map(
        ({ student, school }) => [school, student],
      ),
    );
    expect(["holder", "next"]).toContain(R);
  }
});

test("audit names each rule that an allocation breaks", () => {
  const input = ruled(
    {
      A: { capacity: 1, reserved: { t: 1 } },
      B: { capacity: 3, minimum: 2 },
      C: { capacity: 3, institution: "I", institutionCapacity: 2 },
      D: { capacity: 3, institution: "I", institutionCapacity: 2 },
    },
    {
      pinned: { list: "C D", fixedSchool: "D" },
      sure: { list: "C B", guaranteedSchool: "C" },
      refused: { list: "C B", refusedBy: ["C"] },
      eligible: { list: "A", group: "t" },
      other: "A D",
    },
  );
  const right = { pinned: "D", sure: "C", refused: null, eligible: "A", other: null };
  const kinds = (changes) =>
    audit(input, rows({ ...right, ...changes })).violations.map(({ kind }) => kind);
  expect(kinds({})).toEqual([]);
  expect(kinds({ pinned: "C" })).toEqual(["not-at-fixed-school"]);
  expect(kinds({ sure: null })).toEqual(["below-guarantee"]);
  expect(kinds({ refused: "C" })).toEqual(["refused", "institution-over-capacity"]);
  expect(kinds({ refused: "B" })).toEqual(["below-minimum"]);
  expect(kinds({ eligible: null, other: "A" })).toEqual(["reserved-seat-taken"]);
  // The free seats at B and D are no use to those who want them.
  expect(audit(input, rows(right))).toMatchObject({
    wastedSeats: 0,
    closedSchools: ["B"],
    provenOptimal: true,
  });
});

describe("explain names the rule that decided", () => {
  const shared = { capacity: 1, institution: "Tutor", institutionCapacity: 1 };
  const reserved = ruled(
    { A: { capacity: 2, reserved: { t: 1 } } },
    {
      g: { list: "A", lottery: 1, priority: "A" },
      me: { list: "A", lottery: 2 },
      t: { list: "A", lottery: 3, group: "t" },
    },
  );
  const sharing = ruled(
    { A: shared, B: shared, C: 1 },
    { a: { list: "A", lottery: 1 }, me: { list: "B C", lottery: 2 } },
  );
  const pinned = ruled({ A: 1, B: 1 }, { a: { list: "B", fixedSchool: "A" }, me: "A B" });
  test.each([
    [
      "da-stb",
      reserved,
      /One of its seats is reserved for the group "t". The last seat that this student could have had went to .* number 1;/,
    ],
    ["optimal", withoutNumbers(reserved), /One of its seats is reserved for the group "t"/],
    [
      "genetic",
      ruled({ A: { capacity: 3, minimum: 2 }, B: 2 }, { a: "B", me: "A B" }),
      /did not reach its minimum of 2 students, and stays closed. Only 1 could come/,
    ],
    [
      "genetic",
      ruled({ A: 2, B: { capacity: 2, minimum: 2 } }, { a: "B", me: "A B" }),
      /Without this student, B would fall below its minimum of 2/,
    ],
    [
      "rsd",
      sharing,
      /departments of Tutor share 1 seat, and too few are left. The last seat .* number 1;/,
    ],
    [
      "optimal",
      withoutNumbers(sharing),
      /departments of Tutor share 1 seat.*The cheapest way to allow the move: a student at A \(their choice 1\) is left without a seat/,
    ],
    ["ttc", pinned, /^Its only seat went to a student whose fixed or guaranteed school it is/],
    ["optimal", pinned, /^Its only seat went to a student whose fixed/],
    [
      "boston",
      ruled({ A: 1, B: 1 }, { me: { list: "A B", refusedBy: ["A"] } }),
      /^The school does not take this student/,
    ],
    [
      "genetic",
      ruled({ A: 1, B: 1 }, { me: { list: "A B", fixedSchool: "B" } }),
      /fixed school is B/,
    ],
  ])("under %s, case %#", async (method, input, reason) => {
    expect((await explain(input, "me", { method, seed: 1 })).refusals[0].reason).toMatch(reason);
  });

  test("from a receipt with the options that change the lists", async () => {
    const input = inputOf({ A: 2, B: 1 }, { a: "A", me: "A" }, [
      { school: "A", student: "a", priority: 1 },
    ]);
    const receipt = createReceipt(
      input,
      await allocate(input, { onlyRanked: true, placeRest: true }),
    );
    expect(await explain(input, "me", { receipt })).toMatchObject({
      school: "B",
      rank: null,
      reason: expect.stringContaining("drawn a free seat"),
      refusals: [
        { school: "A", reason: expect.stringContaining("admits only the students whom it ranked") },
      ],
    });
  });

  test("the cheapest way under shared seats is the cheapest by brute force", async () => {
    let checked = 0;
    for (const seed of seeds(150)) {
      const { input, options } = ruledMarket(seed, [
        "institutionCapacity",
        ...someRules(seed, ["ties", "refusedBy"]),
      ]);
      const { summary } = await allocate(input, { ...options, method: "optimal" });
      const student = input.students[seed % 6];
      const { rank, refusals } = await explain(input, student.id, {
        ...options,
        method: "optimal",
      });
      for (const refusal of refusals.filter(({ chain }) => chain?.cheapest && rank !== null)) {
        const students = input.students.with(seed % 6, { ...student, fixedSchool: refusal.school });
        const [unplaced, cost] = bestRuled({ ...input, students }, {});
        const { moves, costToOthers } = refusal.chain;
        if (moves.some(({ from, to }) => from === null || to === null)) continue;
        expect([unplaced, cost], `seed ${seed}`).toEqual([
          summary.unplaced,
          summary.cost + costToOthers + refusal.rank - rank,
        ]);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(5);
  });
});

describe("several methods at once", () => {
  const workshops = ruled(
    { A: { capacity: 3, minimum: 2 }, B: { capacity: 3, minimum: 2 } },
    { a: "A B", b: "A B", c: "A B", d: "B A" },
  );

  test("compare leaves out those that cannot keep the rules, and says why", async () => {
    const { methods, leftOut, warnings } = await compare(workshops, {
      draws: 2,
      methods: ["rsd", "genetic"],
    });
    expect(methods).toMatchObject([
      { method: "genetic", measures: { gainers: null, cost: { mean: 5 } } },
    ]);
    expect(leftOut).toEqual([{ method: "rsd", rules: ["minimum"] }]);
    expect(warnings[0]).toBe("rsd cannot keep minimum sizes, and is left out.");
    await expect(compare(workshops, { methods: ["rsd"] })).rejects.toThrow("Use genetic.");
  });

  test("a study leaves out a usual method, and refuses one that was asked for", async () => {
    const { results, warnings } = await simulate(workshops, { runs: 2 });
    expect([
      results.map(({ method }) => method),
      results[0].measures.meanRank.mean,
      warnings,
    ]).toEqual([
      ["genetic"],
      1.25,
      [
        "amsterdam cannot keep minimum sizes, and no other lottery keeps all the rules, so only genetic runs.",
        expect.stringContaining("without its solver"),
      ],
    ]);
    await expect(simulate(workshops, { methods: ["genetic", "rsd"] })).rejects.toThrow(
      "rsd cannot keep",
    );
    await expect(chances(workshops, { list: ["A"], method: "amsterdam" })).rejects.toThrow(
      "amsterdam cannot keep",
    );
  });

  test("a simulated run is what allocate gives, with every rule", async () => {
    let compared = 0;
    for (const seed of seeds(30)) {
      const rules = someRules(
        seed,
        RULES.filter((rule) => rule !== "minimum" && rule !== "institutionCapacity"),
      );
      const { input, options } = ruledMarket(seed, rules, {
        students: 20,
        schools: 5,
        seats: 6,
        rarity: 20,
      });
      const asked = { ...options, placeRest: seed % 2 === 0 };
      const summaries = await Promise.all(
        [1, 2, 3].map((run) =>
          allocate(input, { ...asked, method: "da-stb", seed: `${seed}/${run}` }).then(
            ({ summary }) => summary,
          ),
        ),
      ).catch(() => undefined);
      if (!summaries) continue;
      const [{ measures }] = (await simulate(input, { ...asked, methods: ["da-stb"], runs: 3 }))
        .results;
      for (const name of ["meanRank", "unplaced", "top1", "notChosen"])
        expect(measures[name]?.mean ?? 0, name).toBeCloseTo(
          summaries.reduce((sum, one) => sum + (one[name] ?? 0), 0) / 3,
        );
      const { methods } = await testStrategies(input, {
        ...asked,
        methods: ["da-stb"],
        samples: 5,
        draws: 1,
      });
      expect(methods[0].tactics.map(({ better }) => better)).toEqual([0, 0, 0, 0]);
      compared++;
    }
    expect(compared).toBeGreaterThan(12);
  });

  test("a what-if that takes a pinned student's seat is refused", async () => {
    const input = ruled({ A: 1 }, { a: { list: "A", fixedSchool: "A" } });
    await expect(simulate(input, { addSeats: { A: -1 } })).rejects.toThrow(
      /^addSeats: School "A" has 0 seats/,
    );
  });
});

describe("a reserved seat whose student a minimum needs elsewhere", () => {
  const schools = { A: { capacity: 3, reserved: { g: 1 } }, B: { capacity: 3, minimum: 2 } };
  const students = (b) => ({ a: { list: "A B", group: "g" }, b: { list: "B", ...b }, c: "A" });

  test("stays empty beside a pin", async () => {
    const result = await allocate(ruled(schools, students({ fixedSchool: "B" })), { seed: "1" });
    expect(placedOf(result)).toEqual(["B", "B", "A"]);
  });

  test("is not given to one of the rest", async () => {
    const input = ruled(
      { ...schools, A: { capacity: 2, reserved: { g: 1 } }, B: { capacity: 2, minimum: 2 } },
      { ...students({ fixedSchool: "B" }), d: "B", e: "" },
    );
    input.students[3].refusedBy = ["B"];
    const result = await allocate(input, { seed: "1", placeRest: true });
    expect(placedOf(result)).toEqual(["B", "B", "A", null, null]);
  });

  test("stays empty where that opens a school, and so places one more", async () => {
    const result = await allocate(ruled(schools, students()), { seed: "1" });
    expect(placedOf(result)).toEqual(["B", "B", "A"]);
    expect(result.summary.floors).toBeUndefined();
    expect(result.summary.rules.price).toMatchObject({ placesLost: 0, ranksAdded: 1 });
  });
});

test("twins of whom one cannot get the other's guaranteed school are told so", async () => {
  const input = ruled(
    { A: 1, B: 5 },
    { a: { list: "A", twins: "t", guaranteedSchool: "B" }, b: { list: "A", twins: "t" } },
  );
  expect(await messageOf(input)).toContain(
    'has "B" as a fixed or guaranteed school, but "b" does not list it',
  );
});

test.each(["local|sen", "sen; local", "Local + sen"])(
  "the group %j is refused, unless it has seats of its own",
  async (group) => {
    const input = (reserved) =>
      ruled({ A: { capacity: 1, reserved } }, { a: { list: "A", group }, b: "A" });
    expect(await messageOf(input({ local: 1 }))).toMatch(
      /students.csv, row 2: .* a student has one group/,
    );
    expect(await messageOf(input({ local: 1, [group]: 0 }))).toBe("no error");
    expect(await messageOf(input({ other: 1 }))).toBe("no error");
  },
);

test("a receipt is verified under its own onlyRanked, which may be what lets the rules hold", async () => {
  const input = ruled(
    { A: { capacity: 1, reserved: { g: 1 } }, B: 1, C: 1 },
    { a: { list: "A B", group: "g" }, b: { list: "A", fixedSchool: "A" } },
    [{ school: "A", student: "b", priority: 1 }],
  );
  const result = await allocate(input, { onlyRanked: true });
  expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
  const told = await explain(input, "a", { receipt: createReceipt(input, result) });
  expect(told.school).toBe("B");
});
