// What letters and explanations say of priority under the optimising methods, against the input and the allocation alone.
import { describe, expect, test } from "vitest";
import { decide } from "../src/entries/private/decisions.js";
import { explanationIn } from "../src/formats.js";
import { allocate, audit, explain } from "../src/index.js";
import { decisionOfStored } from "../src/tasks/decision.js";
import { letterTo } from "./support/documents.js";
import { howMany, inputOf } from "./support/markets.js";
import { keepsRules, ruledScore } from "./support/rule-truth.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";
import { placedOf } from "./support/truth.js";

const NAMED = -1000;

async function* decisions(count) {
  for (let seed = 0; seed < count; seed++) {
    const rules = ["priorities", ...someRules(seed, [...RULES, "twins", "friends"])];
    const market = ruledMarket(seed, rules, { students: 12, schools: 4, seats: 4, rarity: 12 });
    const students = market.input.students.map((student, row) =>
      (row + seed) % 5 === 0 ? { ...student, priority: student.choices[0] } : student,
    );
    const isFlow = seed % 2 === 0 && !rules.includes("minimum");
    const decision = await decide(
      { ...market.input, students },
      {
        ...market.options,
        ...(isFlow ? { method: "optimal", twinsRule: "may-part" } : { generations: 10 }),
        prove: "never",
        placeRest: seed % 5 === 0 || undefined,
        reserves: seed % 3 === 0 ? "on-top" : undefined,
      },
    ).catch((error) => {
      if (!error.problems) throw error;
    });
    if (decision) yield decision;
  }
}

/** Who is at a school and who wants to be, with the class of each. Twins count with their strongest. */
function contest({ input, result }, child, school) {
  const rowOf = ({ id }) => result.allocation.find(({ student }) => student === id);
  const setOf = (one) =>
    one.twins && result.summary.options.twinsRule !== "may-part"
      ? input.students.filter(({ twins }) => twins === one.twins)
      : [one];
  const ownClassOf = ({ id, priority }) =>
    priority === school
      ? NAMED
      : (input.priorities.find((row) => row.school === school && row.student === id)?.priority ??
        Infinity);
  const classOf = (one) => Math.min(...setOf(one).map(ownClassOf));
  const all = input.students.filter((one) => rowOf(one).school === school);
  const rivals = all.filter(
    (one) => !setOf(one).some((twin) => [twin.fixedSchool, twin.guaranteedSchool].includes(school)),
  );
  const { capacity, reserved = {} } = input.schools.find(({ id }) => id === school);
  /** Whether seats that are reserved for other groups hold all who are weaker than a class. */
  const holdsLine = (line) => {
    const weaker = rivals.filter((one) => classOf(one) > line);
    const sizeOf = (group) => weaker.filter((one) => one.group === group).length;
    return weaker.every(({ group }) => group !== child.group && sizeOf(group) <= reserved[group]);
  };
  const waiting = input.students.filter(
    (one) => one.choices.includes(school) && !all.includes(one),
  );
  return { all, rivals, waiting, capacity, classOf, ownClassOf, holdsLine, set: setOf(child) };
}

function classIn(text, [ofNumber, named, none]) {
  if (text.includes(named)) return NAMED;
  return text.includes(none) ? Infinity : Number(ofNumber.exec(text)?.[1]);
}

/** By the words that make a claim, whether it holds. */
function claimsOf(decision, child, school, reason) {
  const { all, rivals, waiting, capacity, classOf, ownClassOf, holdsLine, set } = contest(
    decision,
    child,
    school,
  );
  const own = classOf(child);
  const reached = classIn(reason, [/admitted was (\d+)/, "admitted only", "without priority"]);
  const said = classIn(reason, [/class there is (\d+)/, "has the strongest", "has no priority"]);
  const isLine = rivals.some((one) => classOf(one) === reached) && holdsLine(reached);
  const isWhole = all.every((one) => classOf(one) <= reached);
  const isTrue = isLine && said === own && isWhole !== /For the \w+ open to/.test(reason);
  const isStrongerWaiting = waiting.some((one) => classOf(one) < own);
  return {
    "weakest priority class": isTrue,
    "admitted only": isTrue,
    "without priority there": isTrue,
    " open to ": !isWhole,
    "through their twin": own < ownClassOf(child),
    " too.": reached === own,
    " either.": reached === own,
    "a higher priority there than": capacity === 1 && all.some((one) => classOf(one) < own),
    "the same priority there as": capacity === 1 && all.some((one) => classOf(one) === own),
    "Twins go before": set.length > 1 && all.some((one) => classOf(one) > own),
    "is also waiting": all.length < capacity && isStrongerWaiting,
    "would also rather have a seat": isStrongerWaiting,
    "So this student was passed over": false,
  };
}

function claimChecker() {
  const seen = new Set();
  const check = (decision, child, school, reason) => {
    for (const [words, holds] of Object.entries(claimsOf(decision, child, school, reason))) {
      if (!reason.includes(words)) continue;
      seen.add(words);
      const where = `seed ${decision.result.summary.seed}, ${child.id} at ${school}`;
      expect(holds, `${where}: "${words}" in ${reason}`).toBe(true);
    }
  };
  return { seen, check };
}

test("in a letter, what is said of classes is true of that child and that school", async () => {
  const { seen, check } = claimChecker();
  for await (const decision of decisions(howMany(150))) {
    for (const child of decision.input.students) {
      const { rows, text } = await letterTo(decision, child.id);
      for (const [, school, reason] of rows) {
        check(decision, child, school, reason);
        if (!text.includes("a child is not passed over") || /cannot admit|it selected/.test(reason))
          continue;
        const { classOf, holdsLine, set } = contest(decision, child, school);
        if (set.length > 1) expect(text).toContain("only where there is room for them together");
        else if (!decision.result.summary.notChosen) expect(holdsLine(classOf(child))).toBe(true);
      }
    }
  }
  expect(seen.size).toBeGreaterThanOrEqual(11);
});

test("in an explanation that is true too, and the moves that it prices keep the rules and pass nobody over", async () => {
  const { seen, check } = claimChecker();
  let chains = 0;
  for await (const decision of decisions(howMany(150))) {
    const { input, result } = decision;
    const { onlyRanked, reserves, twinsRule, placeRest } = result.summary.options;
    const rules = { onlyRanked, reserves, twinsRule };
    const placed = placedOf(result);
    for (const child of input.students) {
      for (const { school, reason, chain } of (await decision.explain(child.id)).refusals) {
        check(decision, child, school, reason);
        if (result.summary.boundKeeps.includes("priority"))
          expect(reason).not.toMatch(/The cheapest|no seat can be freed/);
        if (!chain || placeRest) continue;
        const moved = new Map(chain.moves.map(({ student, to }) => [student, to]));
        for (const { id } of contest(decision, child, school).set) moved.set(id, school);
        const after = input.students.map(({ id }, row) =>
          moved.has(id) ? moved.get(id) : placed[row],
        );
        const allocation = input.students.map(({ id }, row) => ({
          student: id,
          school: after[row],
        }));
        expect(
          [keepsRules(input, rules, after), audit(input, allocation, rules).justifiedEnvy],
          `seed ${result.summary.seed}, ${child.id} at ${school}`,
        ).toEqual([true, 0]);
        const lost = ruledScore(input, after)[0] - ruledScore(input, placed)[0];
        expect(/unplaced\./.test(reason)).toBe(lost > 0);
        if (result.summary.provenOptimal) expect(reason).not.toContain("can be improved");
        chains++;
      }
    }
  }
  expect(seen.size).toBeGreaterThanOrEqual(8);
  expect(chains).toBeGreaterThan(100);
});

test("in an allocation of deferred acceptance, most who only lost the draw are shown a way, and it passes nobody over", async () => {
  let [level, shown] = [0, 0];
  for (let seed = 0; seed < howMany(60); seed++) {
    const rules = ["priorities", ...someRules(seed, ["ties", "reserved", "guaranteedSchool"])];
    const { input } = ruledMarket(seed, rules, { students: 20, schools: 5, seats: 4, rarity: 12 });
    const { allocation } = await allocate(input, { method: "da-stb", seed }).catch(() => ({}));
    for (const { id } of allocation ? input.students : []) {
      const { refusals, warnings } = await explain(input, id, { allocation });
      expect(warnings.join()).not.toContain("as it stands");
      for (const { school, reason, chain } of refusals) {
        if (/ (too|either)\./.test(reason)) level++;
        if (!chain) continue;
        if (/ (too|either)\./.test(reason)) shown++;
        const moved = new Map(chain.moves.map(({ student, to }) => [student, to])).set(id, school);
        const after = allocation.map(({ student, school }) => ({
          student,
          school: moved.has(student) ? moved.get(student) : school,
        }));
        expect(audit(input, after)).toMatchObject({ possible: true, justifiedEnvy: 0 });
      }
    }
  }
  expect(shown).toBeGreaterThan(0.9 * level);
});

describe("a child of class 3 at a school that reached class 2", () => {
  const classes = { a: 1, b: 2, c: 2, me: 3 };
  const input = inputOf(
    { A: 2, B: 2 },
    { a: "A B", b: "A", c: "A B", me: "A B" },
    Object.entries(classes).map(([student, priority]) => ({ school: "A", student, priority })),
  );

  test.each(["genetic", "optimal"])("is told so under %s, and nothing of moves", async (method) => {
    const decision = await decide(input, { method, seed: 1 });
    const reasonIn = async (language) => (await letterTo(decision, "me", { language })).rows[0][2];
    expect([await reasonIn("en"), await reasonIn("nl")]).toEqual([
      "Full. The weakest priority class that it admitted was 2; your child's class there is 3.",
      "Vol. De school liet kinderen toe tot en met voorrangsgroep 2; uw kind zit daar in voorrangsgroep 3.",
    ]);
    const explanation = await decision.explain("me");
    expect(explanation.refusals[0].reason).toBe(
      "It is full. The weakest priority class that it admitted was 2; this student's class there is 3.",
    );
    expect(JSON.stringify(explanationIn(explanation, { language: "nl" }))).toContain(
      "tot en met voorrangsgroep 2; deze leerling zit daar in voorrangsgroep 3.",
    );
  });

  test("differs from one of class 2, who is shown a way that moves nobody of class 1", async () => {
    const { reason, chain } = (await explain(input, "c", { seed: 1 })).refusals[0];
    expect(reason).toContain("was 2; this student's class there is 2 too.");
    expect(chain.moves.map(({ student }) => student)).toEqual(["b"]);
  });
});

test("a child of class 1 is told that the priority column goes before every class", async () => {
  const named = { list: "A", priority: "A" };
  const input = inputOf({ A: 2 }, { a: named, b: named, me: "A" }, [
    { school: "A", student: "me", priority: 1 },
  ]);
  expect((await letterTo(await decide(input, { seed: 1 }), "me")).rows[0][2]).toBe(
    "Full. It admitted only children whose priority there goes before every class; your child's class there is 1.",
  );
});

describe("a child who was passed over", () => {
  const input = inputOf({ A: 2, B: 1 }, { a: "A", b: "A", me: { list: "A B", priority: "A" } });
  const waived = { seed: 1, waivePriorities: true };

  test("with priorities waived is told that", async () => {
    const decision = await decide(input, waived);
    const { text } = await letterTo(decision, "me");
    expect(text).toContain("Priority at a school was not counted");
    expect(text).not.toMatch(/not passed over|taken into account|it admitted/i);
    expect((await decision.explain("me")).refusals[0].reason).toContain(
      "So this student was passed over, since priorities were waived.",
    );
  });

  test("in a result that an older method stored is not told that nobody was", async () => {
    const result = await allocate(input, waived);
    const { waivePriorities, ...options } = result.summary.options;
    const summary = { ...result.summary, options, boundKeeps: ["floors"], versions: undefined };
    const decision = await decisionOfStored(input, { ...result, summary });
    const { text } = await letterTo(decision, "me");
    expect(text).toContain("Priority at a school was taken into account.");
    expect(text).not.toMatch(/not passed over|it admitted/i);
    expect((await decision.explain("me")).refusals[0].reason).toContain(
      "So this student was passed over.",
    );
  });
});
