// What a letter says is checked against the input and the allocation alone.
import { describe, expect, test } from "vitest";
import { decide } from "../src/entries/private/decisions.js";
import { printableLetters } from "../src/entries/private/documents.js";
import { createReceipt, methods } from "../src/index.js";
import { letterTo, ruledDecisions } from "./support/documents.js";
import { inputOf } from "./support/markets.js";
import { allowedFor } from "./support/rule-truth.js";

const SEEDS = Number(process.env.MARKETS ?? 120);
const LOTTERIES = methods.map(({ name }) => name).filter((name) => !/genetic|optimal/.test(name));

/** How a refused child stands to those whom the school admitted from their lists. */
function contest({ input, result }, child, school: string, rank: number) {
  const rowOf = ({ id }) => result.allocation.find(({ student }) => student === id);
  const { method, options } = result.summary;
  const setOf = (one) =>
    one.twins && options.twinsRule !== "may-part"
      ? input.students.filter(({ twins }) => twins === one.twins)
      : [one];
  const isPromised = (one) =>
    setOf(one).some((twin) => [twin.fixedSchool, twin.guaranteedSchool].includes(school));
  const record = input.schools.find(({ id }) => id === school);
  const classOf = (one) => Math.min(...setOf(one).map(ownClassOf));
  const ownClassOf = (one) =>
    method === "rsd" ||
    (method === "amsterdam" && (setOf(child).includes(one) ? rank : rowOf(one).rank) > 1)
      ? Infinity
      : (input.priorities?.find((row) => row.school === school && row.student === one.id)
          ?.priority ?? Infinity);
  const all = input.students.filter((one) => rowOf(one).school === school);
  const drawn = all.filter((one) => !isPromised(one) && rowOf(one).rank !== null);
  const isReserved = (one) => record.reserved?.[one.group] > 0 && one.group !== child.group;
  return {
    record,
    all,
    promised: all.filter(isPromised),
    /** Those whom no rule put there. */
    rivals: drawn.filter((one) => !isReserved(one)),
    hasPriority: input.priorities?.some(
      (row) => row.school === school && setOf(child).some(({ id }) => id === row.student),
    ),
    byClass: (one) => Math.sign(classOf(one) - classOf(child)) || 0,
    byNumber: (one) => Math.sign(rowOf(one).lottery - rowOf(child).lottery) || 0,
    rowOf,
    setOf,
  };
}

const listOf = ({ choices, refusedBy, fixedSchool }) => `${choices} ${refusedBy} ${fixedSchool}`;

/** By the words that make a claim, whether it holds. */
function claimsOf(decision, child, [rank, school, reason]: string[], text: string) {
  const { record, all, promised, rivals, hasPriority, byClass, byNumber, rowOf, setOf } = contest(
    decision,
    child,
    school,
    Number(rank),
  );
  const { method, guarantee } = decision.result.summary;
  const passed = rivals.filter((one) => (byClass(one) || byNumber(one)) > 0);
  // Tied schools, and those of twins with unlike lists, are not tried in the round of their rank.
  const hasTies = decision.input.students.some(
    (one) => one.ranks || setOf(one).some((twin) => listOf(twin) !== listOf(one)),
  );
  const set = setOf(child);
  // Where the letter itself says that something else decided, or may have.
  const isPlainDraw =
    !/By a swap|between them, and too few|[Tt]wins/.test(reason) &&
    !guarantee?.extraSeats.some((extra) => extra.school === school) &&
    !(hasTies && ["boston", "amsterdam"].includes(method)) &&
    !["ttc", "eadam"].includes(method);
  const inRound = (one) => method !== "boston" || rowOf(one).rank === Number(rank);
  const lastNumber = Number(/went to lottery number (\d+)/.exec(reason)?.[1]);
  const isAnyOrder = /counts? before the lottery number|a lower number goes first/;
  return {
    "Full.": all.length >= record.capacity,
    "This school has no places": record.capacity === 0,
    "too few places were left here":
      set.length > 1 &&
      (/boston|amsterdam/.test(method) ||
        record.institution !== undefined ||
        all.length - passed.length + set.length > record.capacity),
    "here that was not possible": set.some(
      (twin) => !allowedFor(decision.input, decision.result.summary.options, twin).includes(school),
    ),
    "the lists of both count": set.some((twin) => listOf(twin) !== listOf(child) || twin.ranks),
    "cannot admit": child.refusedBy?.includes(school),
    "By a swap, a place here": passed.length > 0,
    "priority counts only within a round": hasPriority,
    "given out in round": hasTies || rivals.every((one) => rowOf(one).rank < Number(rank)),
    "promised to others": promised.length > 0 || ["ttc", "eadam"].includes(method),
    "set aside for": Object.values(record.reserved ?? {}).some(Boolean),
    "a child with priority at":
      !isPlainDraw || rivals.filter(inRound).every((one) => byClass(one) < 0),
    "a higher priority than yours":
      hasPriority && (!isPlainDraw || rivals.filter(inRound).every((one) => byClass(one) < 0)),
    "the same priority as your child": hasPriority,
    "went to lottery number":
      record.capacity > 1 &&
      (method === "da-mtb" ||
        (lastNumber < rowOf(child).lottery &&
          (!isPlainDraw || all.some((one) => rowOf(one).lottery === lastNumber)))),
    // A child who was passed over is told why, in the row itself.
    "":
      passed.length === 0 ||
      !isAnyOrder.test(text) ||
      /By a swap|given out in round|cannot admit|it selected|[Tt]wins/.test(reason) ||
      (method === "boston" && (hasTies || !passed.some(inRound))) ||
      (method === "amsterdam" && (hasTies || !isPlainDraw)),
  };
}

test("under a lottery, each reason is true of that child and that run", async () => {
  const seen = new Set<string>();
  let known: string[] = [];
  for await (const decision of ruledDecisions(SEEDS, LOTTERIES)) {
    const { method, seed } = decision.result.summary;
    for (const child of decision.input.students) {
      const { rows, text } = await letterTo(decision, child.id);
      for (const row of rows) {
        const claims = claimsOf(decision, child, row, text);
        known = Object.keys(claims);
        for (const words of known.filter((one) => row[2].includes(one))) {
          seen.add(words);
          expect(claims[words], `${method} ${seed} ${child.id} "${words}" in ${row}`).toBe(true);
        }
      }
    }
  }
  expect(known.filter((words) => !seen.has(words))).toEqual([]);
});

test("a letter says without reserve that priority goes first only where it did for everyone", async () => {
  let letters = 0;
  for await (const decision of ruledDecisions(SEEDS, LOTTERIES)) {
    for (const child of decision.input.students) {
      const { rows, text } = await letterTo(decision, child.id);
      if (!text.includes("Priority at a school counts before the lottery number.")) continue;
      letters++;
      for (const [rank, school, reason] of rows) {
        if (/cannot admit|it selected|[Tt]wins/.test(reason)) continue;
        const { all, promised, rivals, byClass } = contest(decision, child, school, Number(rank));
        expect(rivals.filter((one) => byClass(one) > 0)).toEqual([]);
        if (promised.length > 0) expect(text).toContain("promised beforehand come before");
        if (all.some((one) => byClass(one) > 0 && !promised.includes(one)))
          expect(text).toContain("get those places before any other child");
      }
    }
  }
  expect(letters).toBeGreaterThan(100);
});

describe("a holder of priority who loses to a child without it is told why", () => {
  const schools = { North: 1, South: 1 };

  test.each([
    [
      "ttc",
      {
        Ada: { list: "South North", priority: "North", lottery: 1 },
        me: { list: "North", priority: "North", lottery: 2 },
        Cy: { list: "North South", priority: "South", lottery: 3 },
      },
      "By a swap, a place here went to a child who comes after yours",
    ],
    [
      "boston",
      {
        me: { list: "South North", priority: "North", lottery: 2 },
        Bo: { list: "North", lottery: 3 },
        Cy: { list: "South", lottery: 1 },
      },
      "in round 2. Your child's priority counts only within a round.",
    ],
  ] as const)("under %s", async (method, students, words) => {
    const decision = await decide(inputOf(schools, students), { method, seed: 1 });
    const { text } = await letterTo(decision, "me");
    expect(text).toContain(words);
    expect(text).not.toContain("Priority at a school counts before the lottery number.");
  });
});

describe("a letter reveals nothing of others:", () => {
  test("it has no seed and no digest, under any method and in either language", async () => {
    const input = inputOf({ A: 2, B: 2 }, { a: "A B", b: "A B", c: "A B" });
    for (const { name: method } of methods) {
      const decision = await decide(input, { method, seed: "daffodil" });
      const digest = createReceipt(input, decision.result).result.sha256;
      for (const language of ["en", "nl"] as const) {
        const { sheets } = await printableLetters(decision, { language });
        expect(sheets.join()).not.toMatch(new RegExp(`daffodil|${digest.slice(0, 4)}`));
      }
    }
  });

  test("it stays the same when two other children change places", async () => {
    const letterWith = async (b: string, c: string) => {
      const input = inputOf({ A: 1, B: 1, C: 1 }, { me: "A", b, c });
      return (await letterTo(await decide(input, { method: "da-stb", seed: 1 }), "me")).markup;
    };
    expect(await letterWith("B", "C")).toBe(await letterWith("C", "B"));
  });

  test("it does not tell that a friend with the same number got the last place", async () => {
    const friend = { list: "A", friends: "F" };
    const input = inputOf({ A: 1 }, { a: friend, b: friend });
    const decision = await decide(input, { method: "da-stb", seed: 1, shareNumber: "friends" });
    const { student } = decision.result.allocation.find(({ school }) => school === null);
    expect((await letterTo(decision, student)).rows[0][2]).toBe(
      "Full. No place was left at your child's turn.",
    );
  });
});
