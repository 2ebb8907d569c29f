import type { Circumstances, Side } from "../locales/en/reports/verdict-texts.js";
import type { MethodName } from "../solve/contract/names.js";
import type { Comparison, MethodComparison } from "../tasks/compare/types.js";
import type { Language } from "./language.js";
import { type ShownComparedMeasure, scaleOf } from "./measures.js";
import { beats, leadersOf } from "./standings.js";

/** The lottery to name among equals, since it keeps priority and the reports measure against it. */
const USUAL_LOTTERY = "da-stb";

/** What a comparison shows, in one sentence. With `chosen`, it says how that method stands. */
export function comparisonVerdict(
  comparison: Comparison,
  words: Language,
  chosen?: MethodName,
): string {
  const { methods: rows, draws, sweep, leftOut = [] } = comparison;
  const own = rows.filter(({ method }) => method === chosen);
  const isLeftOut = leftOut.some(({ method }) => method === chosen);
  const circumstances: Circumstances = {
    oneDraw: draws === 1,
    someLeftOut: leftOut.length > 0,
    offList: rows.some(({ measures }) => measures.notChosen?.max),
    byHand: rows.some(({ measures }) => measures.byHand?.max),
    ...(chosen && own.length === 0 && { absent: { method: chosen, isLeftOut } }),
  };
  const side = (some: readonly MethodComparison[]): Side => sideOf(some, words);
  if (rows.length === 1) return words.verdictAlone({ ...circumstances, only: side(rows) });

  const swept = rows
    .filter(({ weight }) => weight !== undefined)
    .toSorted((one, other) => (one.weight ?? 0) - (other.weight ?? 0));
  const ends = [swept[0], swept[swept.length - 1]];
  if (sweep && ends[0]?.weight !== ends[1]?.weight && own.every((row) => swept.includes(row))) {
    const gained = sweep === "friendsWeight" ? "friendsTogether" : "imbalance";
    const [from, to] = ends.map((row) => ({
      ...side([row]),
      ...(gained === "friendsTogether" && { friendsTogether: undefined }),
      weight: row.weight ?? 0,
      gained: rangeOf([row], gained, words) ?? "–",
    }));
    return words.verdictSweep({ ...circumstances, sweep, from, to });
  }

  const leaders = leadersOf(rows, draws);
  const mine = own.find((row) => leaders.includes(row)) ?? own[0];
  if (leaders.length === rows.length)
    return words.verdictLevel({ ...circumstances, all: side(rows), chosen: mine });
  if (mine && !leaders.includes(mine)) {
    const better = leadersOf(
      rows.filter((row) => beats(row, mine, draws)),
      draws,
    );
    return words.verdictBehind({
      ...circumstances,
      chosen: side([mine]),
      better: side(better),
    });
  }
  const best = mine ? [mine] : leaders;
  const alternative = best.some(({ strategyProof }) => strategyProof)
    ? undefined
    : bestStrategyProof(comparison);
  return words.verdictBest({
    ...circumstances,
    best: side(best),
    equals: leaders.filter((row) => !best.includes(row)),
    alternative: alternative && {
      ...side([alternative]),
      splitTwins: undefined,
      friendsTogether: undefined,
    },
  });
}

function bestStrategyProof({ methods, draws }: Comparison): MethodComparison | undefined {
  const best = leadersOf(
    methods.filter(({ strategyProof }) => strategyProof),
    draws,
  );
  return best.find(({ method }) => method === USUAL_LOTTERY) ?? best[0];
}

function sideOf(rows: readonly MethodComparison[], words: Language): Side {
  const ifAny = (measure: ShownComparedMeasure): string | undefined =>
    rows.some(({ measures }) => measures[measure]?.max) ? rangeOf(rows, measure, words) : undefined;
  return {
    methods: rows,
    unplaced: ifAny("unplaced"),
    offList: ifAny("notChosen"),
    meanRank: rangeOf(rows, "meanRank", words),
    passedOver: ifAny("justifiedEnvy"),
    splitTwins: ifAny("splitTwins"),
    friendsTogether: ifAny("friendsTogether"),
  };
}

/** The means of these rows, as "1.52" or "1.52–1.54". Undefined where a row lacks the measure. */
function rangeOf(
  rows: readonly MethodComparison[],
  measure: ShownComparedMeasure,
  words: Language,
): string | undefined {
  const means = rows.flatMap(({ measures }) => measures[measure]?.mean ?? []);
  if (means.length < rows.length) return undefined;
  const isWholeCount = measure !== "meanRank" && means.every(Number.isInteger);
  const decimals = isWholeCount ? 0 : Math.max(1, scaleOf(measure, "report").decimals);
  const ends = [Math.min(...means), Math.max(...means)].map((value) =>
    words.decimal(value, decimals),
  );
  return [...new Set(ends)].join("–");
}
