// What every run of an optimising method must satisfy, held against brute force or the integer program.
import { expect } from "vitest";
import { allocate, InputError } from "../../src/index.js";
import { solveByProgram } from "./priority-program.js";
import { allowedForAll, breachIn, compareScores, partiesOf, scoreIn } from "./priority-truth.js";
import { ruledAllocations, trueRank } from "./rule-truth.js";
import { placedOf, splitsTwins } from "./truth.js";

const MOST_FOR_BRUTE_FORCE = 9;
const CONFLICTS = ["rules-cannot-hold", "promise-against-priority"];

/** The result, or the code of the problem for which the input is refused. */
export const attempt = (input, options) =>
  allocate(input, options).then(
    (result) => ({ result }),
    (error) => {
      if (!(error instanceof InputError)) throw error;
      return { refusal: error.problems[0].code };
    },
  );

export function solveByBruteForce(input, options, { promised, seated } = {}) {
  const breach = breachIn(input, options, promised);
  let [best, least] = [null, null];
  for (const placed of ruledAllocations(input, options)) {
    if (seated?.some((school, one) => school !== null && placed[one] === null)) continue;
    const unplaced = placed.filter((school) => school === null).length;
    if (best && !options.protect && unplaced > least[0]) continue;
    const score = scoreIn(input, options, placed);
    if ((!best || compareScores(score, least) < 0) && !breach(placed))
      [best, least] = [placed, score];
  }
  return best;
}

let last: { question: string; answer: unknown } | undefined;

/** Two methods in a row ask the same of one market, and the answer takes longer than their runs. */
function solveApart(input, options, floors) {
  const hasWishes = options.balanceWeight > 0 || input.students.some(({ friends }) => friends);
  const method = hasWishes ? options.method : undefined;
  const question = JSON.stringify([input, { ...options, method }, floors]);
  const solve = input.students.length <= MOST_FOR_BRUTE_FORCE ? solveByBruteForce : solveByProgram;
  if (last?.question !== question) last = { question, answer: solve(input, options, floors) };
  return last.answer;
}

/** Undefined where that lottery refuses the input. */
async function drawLottery(input, { seed, onlyRanked, reserves, twinsRule, completeList }, method) {
  const options = { method, seed, onlyRanked, reserves, twinsRule, completeList };
  const { result } = await attempt(input, { ...options, waivePriorities: method === "rsd" });
  return result && placedOf(result);
}

/** Every way in which one student, or one set of twins, could move up with nobody else moving. */
function movesUp(input, options, placed) {
  return partiesOf(input, options).flatMap((party) =>
    allowedForAll(input, options, party).flatMap((school) => {
      const changes = party.map((one) => {
        const [to, from] = [school, placed[one]].map((id) => trueRank(input.students[one], id));
        return Number(to > from) - Number(to < from);
      });
      const isGain = changes.includes(-1) && !changes.includes(1);
      return isGain ? [placed.map((own, one) => (party.includes(one) ? school : own))] : [];
    }),
  );
}

/** Says what came of the run, so that a test can count the markets in which it had something to check. */
export async function expectSoundRun(input, options) {
  const promised = options.noWorseThan && (await drawLottery(input, options, options.noWorseThan));
  if (options.noWorseThan && !promised) return { isRefused: true };
  const { result, refusal } = await attempt(input, options);
  if (CONFLICTS.includes(refusal))
    expect(solveApart(input, options, { promised }), `refused with ${refusal}`).toBeNull();
  else if (refusal) {
    const waived = await attempt(input, { ...options, waivePriorities: true });
    expect(waived.refusal, "refused, though not for a conflict").toBe(refusal);
  }
  if (refusal) return { isRefused: true, refusal };

  const { summary } = result;
  const placed = placedOf(result);
  const breach = breachIn(input, options, promised);
  const score = (some) => scoreIn(input, options, some);
  expect(breach(placed), "breach").toBeUndefined();
  expect(summary.justifiedEnvy ?? 0, "envy in the summary").toBe(0);
  if (options.fitness) return { result };

  const seated = summary.boundKeeps.includes("seats") ? placed : undefined;
  const best = solveApart(input, options, { promised, seated });
  expect(breach(best), "the reference").toBeUndefined();
  const excess = compareScores(score(placed), score(best));
  expect(excess, "better than the reference").toBeGreaterThanOrEqual(0);
  // Where twins may part and do, the gap is 0 but `provenOptimal` is false.
  const isProven = summary.gap === 0;
  expect(summary.provenOptimal).toBe(isProven && !splitsTwins(input, placed));
  if (isProven) expect(score(placed), "said to be proven").toEqual(score(best));
  if (!/^(top|worst)/.test(options.objective) && !options.protect) {
    const [unplaced, , cost] = score(best);
    const excessOfBound = compareScores([summary.boundUnplaced, summary.bound], [unplaced, cost]);
    expect(excessOfBound, "the bound is too high").toBeLessThanOrEqual(0);
  }

  const hasWishes =
    options.balanceWeight > 0 ||
    input.students.some(({ friends }) => friends) ||
    partiesOf(input, options).some(({ length }) => length > 1);
  const lottery = !hasWishes && (await drawLottery(input, options, "da-stb"));
  if (lottery && !breach(lottery))
    expect(compareScores(score(placed), score(lottery)), "worse than da-stb").toBeLessThanOrEqual(
      0,
    );
  const missed = movesUp(input, options, placed).filter(
    (moved) => !breach(moved) && compareScores(score(moved), score(placed)) < Number(!hasWishes),
  );
  expect(missed, "a wanted seat is free").toEqual([]);
  return { result, isProven };
}
