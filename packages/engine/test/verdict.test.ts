import fc from "fast-check";
import { expect, test } from "vitest";
import { Tally } from "../src/base/spread.js";
import { beats } from "../src/documents/standings.js";
import { comparisonVerdict } from "../src/documents/verdict.js";
import { wordsIn } from "../src/documents/words.js";
import { comparisonReport } from "../src/formats.js";
import { compare, InputError, methods } from "../src/index.js";
import { inputOf, randomMarket } from "./support/markets.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";

const [en, nl] = [wordsIn("en").report, wordsIn("nl").report];
const JUDGED = "judged by students placed and then by mean rank";
const MAY_PAY = "strategy-proof, so a list that is not honest may pay";

function spreadOf(values) {
  const tally = new Tally();
  for (const value of values) tally.add(value);
  return tally.spread();
}

/** From each method's unplaced and mean rank in every draw. */
function comparisonOf(rows, others = {}) {
  return {
    draws: Object.values(rows)[0][0].length,
    methods: Object.entries(rows).map(([method, [unplaced, meanRank]]) => ({
      method,
      strategyProof: methods.find(({ name }) => name === method)?.strategyProof,
      measures: { unplaced: spreadOf(unplaced), meanRank: meanRank ? spreadOf(meanRank) : null },
    })),
    ...others,
  };
}

const steady = (unplaced, meanRank) => [
  Array(4).fill(unplaced),
  meanRank && Array(4).fill(meanRank),
];
const USUAL = comparisonOf({
  genetic: steady(0, 1.5),
  optimal: steady(0, 1.5),
  rsd: steady(3, 1.8),
  "da-stb": steady(3, 1.8),
  boston: steady(9, 1.1),
});

test("placing fewer does not win by mean rank, and the best are set beside the usual lottery", () => {
  expect(comparisonVerdict(USUAL, en)).toBe(
    `The methods genetic and optimal do best (everyone placed, mean rank 1.500), with no clear difference between them, ${JUDGED}; neither is ${MAY_PAY}, as it cannot under da-stb (3 unplaced, mean rank 1.800).`,
  );
  expect(comparisonVerdict(USUAL, nl)).toBe(
    "De methoden genetic en optimal geven de beste uitkomst (iedereen geplaatst, gemiddelde voorkeur 1,500), zonder duidelijk onderling verschil, gelet op het aantal geplaatste leerlingen en daarna de gemiddelde voorkeur; bij beide kan een strategische lijst lonen, bij da-stb niet (3 zonder plaats, gemiddelde voorkeur 1,800).",
  );
});

test("it says how the chosen method stands", () => {
  expect(comparisonVerdict(USUAL, en, "optimal")).toContain(
    `optimal (everyone placed, mean rank 1.500) shares the lead with genetic, ${JUDGED}; optimal is not strategy-proof`,
  );
  expect(comparisonVerdict(USUAL, en, "rsd")).toBe(
    `The method rsd (3 unplaced, mean rank 1.800) does less well than genetic and optimal (everyone placed, mean rank 1.500), ${JUDGED}; of these, only rsd is strategy-proof.`,
  );
  expect(comparisonVerdict(USUAL, en, "ttc")).toMatch(
    /^The method ttc was not run; the methods genetic/,
  );
  expect(
    comparisonVerdict({ ...USUAL, leftOut: [{ method: "ttc", rules: ["minimum"] }] }, en, "ttc"),
  ).toMatch(/^The method ttc cannot keep the rules; the methods genetic/);
});

test("a difference within the noise names no winner, and one draw says that it is one", () => {
  const noisy = comparisonOf({
    "da-stb": [
      [0, 2, 1],
      [1.5, 1.7, 1.6],
    ],
    "da-mtb": [
      [1, 3, 2],
      [1.7, 1.6, 1.8],
    ],
  });
  expect(comparisonVerdict(noisy, en)).toBe(
    `No method is clearly ahead (1–2 unplaced, mean rank 1.600–1.700), ${JUDGED}; both are strategy-proof.`,
  );
  const once = comparisonOf({ rsd: [[0], [1.5]], boston: [[0], [1.6]] });
  expect(comparisonVerdict(once, en)).toMatch(
    /^The method rsd does best .* judged on a single draw .*; rsd is strategy-proof\.$/,
  );
});

test("one method is not called best, and without seats there is no mean rank", async () => {
  expect(comparisonVerdict(comparisonOf({ optimal: steady(2, 1) }), en)).toBe(
    `There is nothing to compare, since only optimal (2 unplaced, mean rank 1.000) was run; optimal is not ${MAY_PAY}.`,
  );
  const noSeats = await compare(inputOf({ A: 0 }, { a: "A" }), {
    seed: 1,
    draws: 2,
    methods: ["optimal", "rsd"],
  });
  expect(comparisonVerdict(noSeats, en)).toBe(
    `No method is clearly ahead (1 unplaced), ${JUDGED}; of these, only rsd is strategy-proof.`,
  );
});

test("a sweep tells what its lowest and highest weight give", async () => {
  const input = inputOf(
    { A: 2, B: 2 },
    { a: { list: "A B", friends: "f" }, b: { list: "B A", friends: "f" } },
  );
  const comparison = await compare(input, {
    seed: 1,
    sweep: { option: "friendsWeight", values: [5, 0] },
  });
  const verdict = comparisonVerdict(comparison, en);
  expect(verdict).toBe(
    `On average, the number of sets of friends at one school is 0 with weight 0 (everyone placed, mean rank 1.000) and 1 with weight 5 (everyone placed, mean rank 1.500); genetic is not ${MAY_PAY}.`,
  );
  expect(comparisonReport(input, comparison)).toContain(`</h1>\n<p class="verdict">${verdict}</p>`);
});

test("what counts as clear is significant to a paired t-test on the draws themselves", () => {
  const T_FOR_FIVE_DRAWS = 2.776;
  const draws = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 5, maxLength: 5 });
  let clear = 0;
  fc.assert(
    fc.property(draws, fc.nat(9), (pairs, lead) => {
      const [one, other] = [
        pairs.map(([first]) => first),
        pairs.map(([, second]) => second + lead),
      ];
      const [first, second] = comparisonOf({ rsd: [one], ttc: [other] }).methods;
      if (!beats(first, second, 5)) return;
      clear++;
      const { mean, sd } = spreadOf(other.map((value, draw) => value - one[draw]));
      expect(mean + 1e-6).toBeGreaterThan((T_FOR_FIVE_DRAWS * sd) / Math.sqrt(5));
      expect(beats(second, first, 5)).toBe(false);
    }),
    { numRuns: 500 },
  );
  expect(clear).toBeGreaterThan(50);
});

test("on plain lists the exact optimum is never said to do less well", async () => {
  const plain = methods.map(({ name }) => name).filter((name) => name !== "amsterdam");
  for (const seats of [20, 40, 60]) {
    const input = randomMarket({ students: 40, schools: 6, seats, length: 6 });
    const comparison = await compare(input, {
      seed: seats,
      draws: 4,
      methods: plain,
      generations: 2,
    });
    expect(comparisonVerdict(comparison, en, "optimal")).toMatch(
      /shares the lead|does best|clearly ahead/,
    );
  }
});

test("under any rules it is one sentence, which warns of a chosen method that can be gamed", async () => {
  const texts = [];
  for (let seed = 0; seed < 40; seed++) {
    const { input, options } = ruledMarket(
      seed,
      someRules(seed, [...RULES, "priorities"]).slice(0, seed % 4),
      { students: 12, schools: 4, seats: 4 },
    );
    const given = {
      ...options,
      draws: 1 + (seed % 3) * 4,
      generations: 2,
      ...(seed % 5 === 0 && { placeRest: true }),
    };
    const comparison = await compare(input, given).catch(
      (error) => expect(error).toBeInstanceOf(InputError) && undefined,
    );
    if (!comparison) continue;
    for (const { method, strategyProof = true } of [
      {},
      ...comparison.methods,
      ...(comparison.leftOut ?? []),
    ]) {
      const [english, dutch] = [en, nl].map((words) =>
        comparisonVerdict(comparison, words, method),
      );
      texts.push(english, dutch);
      if (strategyProof) continue;
      expect(english).toMatch(new RegExp(`${MAY_PAY}|of these, only (?!.*${method}[ ,])`));
      expect(dutch).toMatch(/kan (een strategische lijst )?lonen/);
    }
  }
  expect(
    texts.filter((text) => !/^[A-Z](?!.*(\. |undefined|NaN|false|\(\))).*\.$/.test(text)),
  ).toEqual([]);
  expect(texts.length).toBeGreaterThan(400);
});
