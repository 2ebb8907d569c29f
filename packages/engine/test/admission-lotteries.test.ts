import { describe, expect, test } from "vitest";
import { allocate, audit, explain, InputError, methods } from "../src/index.js";
import {
  allowedFor,
  deniedReservedSeat,
  keepsLimits,
  keepsRules,
  refuses,
  trueRank,
} from "./support/rule-truth.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";
import { classAt, placedOf } from "./support/truth.js";

const MARKETS = Number(process.env.MARKETS ?? 120);
const seeds = (count = MARKETS) => Array.from({ length: count }, (_, seed) => seed);
const OF_LISTS = ["ties", "fixedSchool", "refusedBy", "onlyRanked"];
const KEPT = {
  rsd: [...OF_LISTS, "institutionCapacity"],
  "da-stb": [...OF_LISTS, "guaranteedSchool", "reserved", "institutionCapacity"],
  "da-mtb": [...OF_LISTS, "guaranteedSchool", "reserved"],
  boston: OF_LISTS,
  ttc: [...OF_LISTS, "guaranteedSchool"],
  eadam: [...OF_LISTS, "guaranteedSchool"],
  amsterdam: OF_LISTS,
};

const attempt = (input, options) =>
  allocate(input, options).catch((error) => {
    if (!(error instanceof InputError)) throw new Error(`seed ${options.seed}`, { cause: error });
    return undefined;
  });

const wouldRather = (input, options, student, placed) =>
  allowedFor(input, options, student).filter(
    (school) => trueRank(student, school) < trueRank(student, placed),
  );

describe.each(Object.keys(KEPT))("%s", (method) => {
  const base = method === "amsterdam" ? { method, extraSeats: 0 } : { method };

  test("keeps its rules, wastes no seat, and can explain every student", async () => {
    let allocated = 0;
    for (const seed of seeds(2 * MARKETS)) {
      const rules = someRules(seed, [...KEPT[method], "priorities", "twins", "friends"]);
      const { input, options: own } = ruledMarket(seed, rules, {
        students: 12,
        schools: 4,
        seats: 5,
        rarity: 10,
      });
      const options = {
        ...own,
        ...base,
        twinsRule: "may-part",
        waivePriorities: method === "rsd",
        ...(seed % 2 && { reserves: "on-top", shareNumber: "friends" }),
      };
      const result = await attempt(input, options);
      if (!result) continue;
      allocated++;
      const placed = placedOf(result);
      const where = `seed ${seed}`;
      expect(keepsRules(input, options, placed), where).toBe(true);
      expect(deniedReservedSeat(input, options, placed), where).toEqual([]);
      const { onlyRanked, reserves, twinsRule } = options;
      const audited = audit(input, result.allocation, { onlyRanked, reserves, twinsRule });
      expect(audited.violations, where).toEqual([]);
      if (!rules.includes("institutionCapacity")) expect(audited.wastedSeats, where).toBe(0);
      if (method.startsWith("da-")) expect(audited.justifiedEnvy, where).toBe(0);
      const student = input.students[seed % input.students.length];
      const { refusals, school } = await explain(input, student.id, options);
      const above = input.schools.filter(
        ({ id }) => trueRank(student, id) < trueRank(student, school),
      );
      expect(refusals.map(({ school }) => school).sort(), where).toEqual(above.map(({ id }) => id));
      for (const { reason } of refusals)
        expect(reason, where).not.toMatch(/^$|undefined|NaN|Infinity|e\+/);
    }
    expect(allocated).toBeGreaterThan(MARKETS / 2);
  });

  test.each(RULES.filter((rule) => !KEPT[method].includes(rule)))(
    "refuses %s, and names a method that keeps it",
    async (rule) => {
      const schools = [
        {
          id: "A",
          capacity: 2,
          institution: "I",
          ...{
            reserved: { reserved: { a: 1 } },
            minimum: { minimum: 2 },
            institutionCapacity: { institutionCapacity: 1 },
          }[rule],
        },
      ];
      const students = ["a", "b"].map((id) => ({
        id,
        choices: ["A"],
        group: id,
        ...(rule === "guaranteedSchool" && { guaranteedSchool: "A" }),
      }));
      const { problems } = await allocate({ schools, students }, { method }).catch(
        (error) => error,
      );
      expect(problems).toMatchObject([
        { option: "method", code: "method-cannot-keep", params: { rules: [rule] } },
      ]);
      for (const able of problems[0].params.able)
        expect(
          keepsRules(
            { schools, students },
            {},
            placedOf(await allocate({ schools, students }, { method: able })),
          ),
        ).toBe(true);
    },
  );
});

/** The reserved seats first or on top, by supplied lottery numbers, as one school would fill its seats. */
function chosenBy(input, school, applicants, reserves) {
  const order = applicants.toSorted((one, other) => {
    const [first, second] = [one, other].map((student) => classAt(input, student, school.id));
    return first === second ? one.lottery - other.lottery : first - second;
  });
  const open = Object.values(school.reserved).reduce(
    (left, seats) => left - seats,
    school.capacity,
  );
  const chosen = order.splice(0, reserves === "on-top" ? open : 0);
  for (const [group, seats] of Object.entries(school.reserved))
    chosen.push(...order.filter((student) => student.group === group).slice(0, seats));
  return [...new Set([...chosen, ...order])].slice(0, school.capacity);
}

test.each(["first", "on-top"])(
  "da-stb fills reserved seats %s as deferred acceptance in rounds does",
  async (reserves) => {
    for (const seed of seeds()) {
      const { input } = ruledMarket(seed, ["reserved", "priorities"], {
        students: 14,
        schools: 4,
        seats: 5,
      });
      for (const [index, student] of input.students.entries())
        student.lottery = (index * 5 + seed) % 14;
      const next = new Map(input.students.map((student) => [student, 0]));
      const at = (student) => student.choices[next.get(student)] ?? null;
      for (let rejected = [0]; rejected.length > 0; ) {
        rejected = input.schools.flatMap((school) => {
          const applicants = input.students.filter((student) => at(student) === school.id);
          const chosen = chosenBy(input, school, applicants, reserves);
          return applicants.filter((student) => !chosen.includes(student));
        });
        for (const student of rejected) next.set(student, next.get(student) + 1);
      }
      expect(
        placedOf(await allocate(input, { method: "da-stb", reserves })),
        `seed ${seed}`,
      ).toEqual(input.students.map(at));
    }
  },
);

test.each(["rsd", "da-stb"])(
  "%s with shared seats lets each student in turn take the best that is left",
  async (method) => {
    for (const seed of seeds()) {
      const { input, options } = ruledMarket(seed, ["institutionCapacity"], {
        students: 10,
        schools: 5,
      });
      const { allocation } = await allocate(input, { ...options, method });
      const placed = input.students.map(() => null);
      for (const index of [...placed.keys()].sort(
        (one, other) => allocation[one].lottery - allocation[other].lottery,
      ))
        placed[index] =
          input.students[index].choices.find((id) => keepsLimits(input, placed.with(index, id))) ??
          null;
      expect(placedOf({ allocation }), `seed ${seed}`).toEqual(placed);
    }
  },
);

describe("strategy-proofness", () => {
  /** Every list of these schools, with every way to tie neighbours. */
  const allLists = (ids, withTies, list = { choices: [], ranks: [] }) => [
    list,
    ...ids.flatMap((id) =>
      (withTies && list.choices.length > 0 ? [0, 1] : [1]).flatMap((step) =>
        allLists(
          ids.filter((other) => other !== id),
          withTies,
          {
            choices: [...list.choices, id],
            ranks: [...list.ranks, (list.ranks.at(-1) ?? 0) + step],
          },
        ),
      ),
    ),
  ];

  async function findLie(input, options, withTies) {
    const honest = await attempt(input, options);
    for (const [index, student] of honest ? input.students.entries() : []) {
      const better = wouldRather(input, options, student, placedOf(honest)[index]);
      for (const list of better.length > 0
        ? allLists(
            input.schools.map(({ id }) => id),
            withTies,
          )
        : []) {
        const told = await attempt(
          { ...input, students: input.students.with(index, { ...student, ...list }) },
          options,
        );
        if (told && better.includes(placedOf(told)[index])) return { student, list };
      }
    }
  }

  async function liesUnder(method, rule, count) {
    const lies = [];
    // Each method has markets of its own.
    const first = count * methods.findIndex(({ name }) => name === method);
    for (let seed = first; seed < first + count; seed++) {
      const kept = KEPT[method] ?? [];
      const rules =
        rule === "all" ? someRules(seed, kept) : [rule === "on-top" ? "reserved" : rule];
      const sharesSeats = rules.includes("institutionCapacity");
      const extra = [
        ...(seed % 2 && !sharesSeats ? ["priorities"] : []),
        ...(rule === "shareNumber" ? ["friends"] : []),
      ];
      const { input, options } = ruledMarket(seed, [...rules, ...extra], {
        students: 5,
        seats: seed % 3 ? 2 : 3,
      });
      // Under da-mtb another list means another draw, so there the schools' orders are fixed instead of the seed.
      if (method === "da-mtb") {
        const rows = input.schools.flatMap(({ id: school }, place) =>
          input.students.map(({ id }, index) => ({
            school,
            student: id,
            priority: (index * (place + 1) + seed) % 5,
          })),
        );
        const isRanked = ({ school, student }) =>
          !refuses(
            input,
            options,
            input.students.find(({ id }) => id === student),
            school,
          );
        input.priorities = rows.filter(isRanked);
      }
      const flags = {
        "on-top": { reserves: "on-top" },
        placeRest: { placeRest: true },
        shareNumber: { shareNumber: "friends" },
        all: seed % 2 ? { reserves: "on-top", placeRest: true } : {},
      }[rule];
      const lie = await findLie(input, { ...options, ...flags, method }, rules.includes("ties"));
      if (lie) lies.push({ seed, ...lie });
    }
    return lies;
  }

  const cases = methods
    .filter(({ strategyProof }) => strategyProof)
    .flatMap(({ name }) =>
      [
        ...KEPT[name],
        ...(KEPT[name].includes("reserved") ? ["on-top"] : []),
        "placeRest",
        "shareNumber",
        "all",
      ].map((rule) => [name, rule]),
    );

  test.each(cases)("under %s with %s, no student gains by any false list", async (method, rule) => {
    expect(await liesUnder(method, rule, Math.ceil(MARKETS / (rule === "all" ? 2 : 8)))).toEqual(
      [],
    );
  });

  test("the same search finds a lie that pays under boston", async () => {
    expect(await liesUnder("boston", "all", 60)).not.toEqual([]);
  });
});
