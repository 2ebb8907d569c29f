import type { ComparedMeasure, Comparison, MethodComparison } from "@schoolmatch/engine";
import { sweepPrices } from "@schoolmatch/engine/private/charts";
import { countOf, formatCount, formatDecimal } from "@schoolmatch/engine/private/words";
import { type Column, table } from "./table.js";
import { wrap } from "./text.js";

const COLUMNS: readonly Column<MethodComparison>[] = [
  { title: "Method", left: true, cell: ({ method }) => method },
  measure("Un-\nplaced", "unplaced", 1),
  measure("Mean\nrank", "meanRank", 3),
  measure("Top 1\n%", "top1", 1, 100),
  measure("Top 3\n%", "top3", 1, 100),
  measure("Top 5\n%", "top5", 1, 100),
  measure("Worst\nrank", "worstRank", 1),
  measure("Gap", "gap", 0),
  measure("Wasted\nseats", "wastedSeats", 0),
  measure("Swap\npairs", "swapPairs", 0),
  measure("In\ncycles", "inLongerCycles", 0),
  measure("Envy", "justifiedEnvy", 0),
  measure("Gain", "gainers", 0),
  measure("Lose", "losers", 0),
];

const STRATEGY_PROOF: Column<MethodComparison> = {
  title: "Strategy-\nproof",
  left: true,
  cell: ({ strategyProof }) => (strategyProof ? "yes" : "no"),
};

/** Shown only where the input has such wishes. */
const WISH_COLUMNS = [
  ["Friends\ntogether", "friendsTogether"],
  ["Out of\nbalance", "imbalance"],
  ["Split\ntwins", "splitTwins"],
] as const;

export function comparisonLines(comparison: Comparison): string[] {
  const { students, draws, seed, methods } = comparison;
  const wishes = WISH_COLUMNS.filter(([, name]) =>
    methods.some(({ measures }) => measures[name]?.max),
  ).map(([title, name]) => measure(title, name, 0));
  return [
    ...wrap(
      `${countOf(students, "student")}; mean ± standard deviation over ${countOf(draws, "draw")} from seed ${seed}.`,
    ),
    "",
    ...(comparison.sweep ? sweepLines(comparison, wishes) : methodLines(comparison, wishes)),
  ];
}

function methodLines(
  { methods, bound, boundUnplaced }: Comparison,
  wishes: Column<MethodComparison>[],
): string[] {
  return [
    ...table([...COLUMNS, ...wishes, STRATEGY_PROOF], methods),
    "",
    ...wrap(
      `Gap: cost above the bound of ${formatCount(bound)} with ${formatCount(boundUnplaced)} unplaced; – where more could be placed.`,
    ),
    ...wrap(
      "Swap pairs: two students who would both gain by swapping. In cycles: students who need three or more for that.",
    ),
    ...wrap("Envy: students passed over for someone of a weaker priority class."),
    ...wrap("Gain, Lose: students who do better or worse than under da-stb in the same draw."),
  ];
}

function sweepLines(comparison: Comparison, wishes: Column<MethodComparison>[]): string[] {
  const prices = sweepPrices(comparison);
  const gained =
    comparison.sweep === "friendsWeight"
      ? "set of friends kept together"
      : "student brought within the balance";
  const columns: Column<MethodComparison>[] = [
    COLUMNS[0],
    { title: "Weight", cell: ({ weight }) => formatDecimal(weight ?? null, 0) },
    ...COLUMNS.slice(1, 5),
    measure("Rank\nsum", "rankSum", 0),
    ...wishes,
    { title: "Ranks per\nextra", cell: (row) => formatDecimal(prices.get(row) ?? null, 2) },
  ];
  return [
    ...table(columns, comparison.methods),
    "",
    ...wrap(`Ranks per extra: what each extra ${gained} costs in ranks, against the row above.`),
  ];
}

function measure(
  title: string,
  name: ComparedMeasure,
  decimals: number,
  factor: number = 1,
): Column<MethodComparison> {
  const format = (value: number | undefined): string =>
    formatDecimal(value === undefined ? null : value * factor, decimals);
  return {
    title,
    cell: ({ measures }) => format(measures[name]?.mean),
    below: ({ measures }) => (measures[name]?.sd ? `±${format(measures[name].sd)}` : ""),
  };
}
