import type { ComparedMeasure, Comparison, OptionalMeasure } from "../tasks/compare/types.js";
import type { SimulatedMeasure } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";

export type ShownComparedMeasure = ComparedMeasure | OptionalMeasure;
export type Measure = ShownComparedMeasure | SimulatedMeasure;

/** The tables of a comparison: in the terminal, that of a sweep there, and in the report and the page. */
export type ComparisonTable = "terminal" | "sweep" | "report";

export interface Scale {
  readonly decimals: number;
  /** 100 for a share that is shown in percent. */
  readonly factor: number;
}

interface Shown {
  readonly decimals: number;
  /** Where a table has others. A simulation has more runs than a comparison has draws, and so finer means. */
  readonly decimalsIn?: Partial<Record<ComparisonTable | "simulation", number>>;
  readonly percent?: true;
  readonly tables: readonly ComparisonTable[];
  /** Left out where it is 0 throughout, as it is for an input without that wish or without `amsterdam`. */
  readonly unlessZero?: true;
}

const EVERY_TABLE = ["terminal", "sweep", "report"] as const;
const BOTH_FULL = ["terminal", "report"] as const;
const SHARE = { decimals: 1, decimalsIn: { simulation: 2 }, percent: true } as const;

/** How each measure is shown, in the order of a comparison's columns. Its titles are in the catalogue. */
const MEASURES: Readonly<Record<Measure, Shown>> = {
  unplaced: { decimals: 1, tables: EVERY_TABLE },
  leftUnplaced: { decimals: 1, tables: [] },
  byHand: { decimals: 1, tables: EVERY_TABLE, unlessZero: true },
  notChosen: { decimals: 1, tables: EVERY_TABLE, unlessZero: true },
  unplacedByLottery: { decimals: 1, tables: [] },
  meanRank: { decimals: 3, tables: EVERY_TABLE },
  top1: { ...SHARE, tables: EVERY_TABLE },
  top3: { ...SHARE, tables: EVERY_TABLE },
  top5: { ...SHARE, tables: ["terminal"] },
  rankSum: { decimals: 0, tables: ["sweep"] },
  worstRank: { decimals: 1, tables: BOTH_FULL },
  cost: { decimals: 0, tables: [] },
  gap: { decimals: 0, tables: ["terminal"] },
  wastedSeats: { decimals: 0, tables: BOTH_FULL },
  swapPairs: { decimals: 0, tables: BOTH_FULL },
  inSwaps: { decimals: 0, tables: [] },
  inLongerCycles: { decimals: 0, tables: ["terminal"] },
  justifiedEnvy: { decimals: 0, tables: BOTH_FULL },
  gainers: { decimals: 0, tables: BOTH_FULL },
  losers: { decimals: 0, tables: BOTH_FULL },
  friendsTogether: { decimals: 0, tables: EVERY_TABLE, unlessZero: true },
  imbalance: { decimals: 0, tables: EVERY_TABLE, unlessZero: true },
  splitTwins: {
    decimals: 0,
    decimalsIn: { report: 1, simulation: 1 },
    tables: EVERY_TABLE,
    unlessZero: true,
  },
};

export function scaleOf(measure: Measure, table: ComparisonTable | "simulation"): Scale {
  const { decimals, decimalsIn, percent } = MEASURES[measure];
  return { decimals: decimalsIn?.[table] ?? decimals, factor: percent ? 100 : 1 };
}

export function comparedMeasures(
  comparison: Comparison,
  table: ComparisonTable,
): ShownComparedMeasure[] {
  return (Object.keys(MEASURES) as ShownComparedMeasure[])
    .filter((measure) => {
      const { tables, unlessZero } = MEASURES[measure];
      if ((measure === "gainers" || measure === "losers") && !hasBaseline(comparison)) return false;
      return tables.includes(table) && (!unlessZero || occurs(comparison, measure));
    })
    .map((measure) => (measure === "unplaced" ? unplacedMeasure(comparison) : measure));
}

/** Those who are placed by hand are shown apart from the unplaced. */
export function unplacedMeasure(comparison: Comparison): "unplaced" | "leftUnplaced" {
  return occurs(comparison, "byHand") ? "leftUnplaced" : "unplaced";
}

/** False where `da-stb` cannot keep the rules. */
export function hasBaseline({ methods }: Comparison): boolean {
  return methods.some(({ measures }) => measures.gainers !== null);
}

function occurs({ methods }: Comparison, measure: ShownComparedMeasure): boolean {
  return methods.some(({ measures }) => measures[measure]?.max);
}

/** The shares lead here, and the guarantee shows only where a method has one. */
export function simulatedMeasures({
  results,
}: Simulation): (SimulatedMeasure | "notChosen" | "splitTwins")[] {
  const always = ["top1", "top3", "top5", "meanRank", "worstRank", "unplaced"] as const;
  const guaranteed = results.some(({ method }) => method === "amsterdam");
  return [
    ...always,
    ...(["notChosen", "splitTwins"] as const).filter((name) =>
      results.some(({ measures }) => measures[name]?.mean),
    ),
    ...(guaranteed ? (["unplacedByLottery"] as const) : []),
  ];
}
