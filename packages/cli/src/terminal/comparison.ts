import type { Comparison, MethodComparison } from "@schoolmatch/engine";
import { sweepPrices } from "@schoolmatch/engine/private/charts";
import type { ComparisonTable } from "@schoolmatch/engine/private/words";
import {
  comparedMeasures,
  countOf,
  describeCompleteLists,
  formatCount,
  formatDecimal,
  hasBaseline,
  inEnglish,
  MEASURE_TITLES,
  scaleOf,
} from "@schoolmatch/engine/private/words";
import { type Column, table, wrapIf } from "./table.js";
import { wrap } from "./text.js";

type Row = MethodComparison;

const METHOD: Column<Row> = { title: "Method", left: true, cell: ({ method }) => method };
const STRATEGY_PROOF: Column<Row> = {
  title: "Strategy-\nproof",
  left: true,
  cell: ({ strategyProof }) => (strategyProof ? "yes" : "no"),
};

export function comparisonLines(comparison: Comparison): string[] {
  const { students, draws, seed } = comparison;
  return [
    ...wrap(
      `${countOf(students, "student")}; mean ± standard deviation over ${countOf(draws, "draw")} from seed ${seed}.`,
    ),
    ...wrapIf(describeCompleteLists(comparison, inEnglish)),
    "",
    ...(comparison.sweep ? sweepLines(comparison) : methodLines(comparison)),
  ];
}

function methodLines(comparison: Comparison): string[] {
  const { methods, bound, boundUnplaced } = comparison;
  return [
    ...table([METHOD, ...measureColumns(comparison, "terminal"), STRATEGY_PROOF], methods),
    "",
    ...wrapIf(comparedMeasures(comparison, "terminal").includes("byHand") && inEnglish.byHandNote),
    ...wrap(
      `Gap: cost above the bound of ${formatCount(bound)} with ${formatCount(boundUnplaced)} unplaced, which counts no priority, floors or twins; – where more could be placed.`,
    ),
    ...wrap(
      "Swap pairs: two students who would both gain by swapping. In cycles: students who need three or more for that.",
    ),
    ...wrap("Envy: students passed over for someone of a weaker priority class."),
    ...wrapIf(
      hasBaseline(comparison) &&
        "Gain, Lose: students who do better or worse than under da-stb in the same draw.",
    ),
  ];
}

function sweepLines(comparison: Comparison): string[] {
  const prices = sweepPrices(comparison);
  const gained =
    comparison.sweep === "friendsWeight"
      ? "set of friends kept together"
      : "student brought within the balance";
  const columns: Column<Row>[] = [
    METHOD,
    { title: "Weight", cell: ({ weight }) => formatDecimal(weight ?? null, 0) },
    ...measureColumns(comparison, "sweep"),
    { title: "Ranks per\nextra", cell: (row) => formatDecimal(prices.get(row) ?? null, 2) },
  ];
  return [
    ...table(columns, comparison.methods),
    "",
    ...wrap(`Ranks per extra: what each extra ${gained} costs in ranks, against the row above.`),
  ];
}

function measureColumns(comparison: Comparison, kind: ComparisonTable): Column<Row>[] {
  return comparedMeasures(comparison, kind).map((name) => {
    const { decimals, factor } = scaleOf(name, kind);
    const format = (value: number | undefined): string =>
      formatDecimal(value === undefined ? null : value * factor, decimals);
    return {
      title: MEASURE_TITLES[name].column,
      cell: ({ measures }) => format(measures[name]?.mean),
      below: ({ measures }) => (measures[name]?.sd ? `±${format(measures[name].sd)}` : ""),
    };
  });
}
