import type { Measure } from "../../../documents/measures.js";

/** A line break in a title is where a narrow column breaks it. */
export interface Titles {
  /** In a report and the page. */
  readonly title: string;
  /** In the terminal. */
  readonly column: string;
  /** In a simulation's report, and in its table in the terminal, where those have others. */
  readonly simulation?: { readonly title: string; readonly column: string };
}

export const MEASURE_TITLES: Readonly<Record<Measure, Titles>> = {
  unplaced: {
    title: "Without a seat",
    column: "Un-\nplaced",
    simulation: { title: "Unplaced", column: "Unplaced" },
  },
  leftUnplaced: { title: "Without a seat", column: "Un-\nplaced" },
  byHand: { title: "Placed by hand", column: "By\nhand" },
  notChosen: { title: "At a school not chosen", column: "Not\nchosen" },
  unplacedByLottery: { title: "Before guarantee", column: "Before\nguarantee" },
  meanRank: { title: "Mean rank", column: "Mean\nrank" },
  top1: {
    title: "First choice, %",
    column: "Top 1\n%",
    simulation: { title: "First choice, %", column: "First\nchoice, %" },
  },
  top3: {
    title: "Top three, %",
    column: "Top 3\n%",
    simulation: { title: "Top 3, %", column: "Top 3\n%" },
  },
  top5: { title: "Top 5, %", column: "Top 5\n%" },
  rankSum: { title: "Rank sum", column: "Rank\nsum" },
  worstRank: { title: "Worst rank", column: "Worst\nrank" },
  cost: { title: "Cost", column: "Cost" },
  gap: { title: "Gap", column: "Gap" },
  wastedSeats: { title: "Wasted seats", column: "Wasted\nseats" },
  swapPairs: { title: "Pairs who would swap", column: "Swap\npairs" },
  inSwaps: { title: "In swaps", column: "In\nswaps" },
  inLongerCycles: { title: "In cycles", column: "In\ncycles" },
  justifiedEnvy: { title: "Justified envy", column: "Envy" },
  gainers: { title: "Gain against da-stb", column: "Gain" },
  losers: { title: "Lose against da-stb", column: "Lose" },
  friendsTogether: { title: "Friends together", column: "Friends\ntogether" },
  imbalance: { title: "Out of balance", column: "Out of\nbalance" },
  splitTwins: { title: "Split twins", column: "Split\ntwins" },
};

export function simulationTitles(measure: Measure): Omit<Titles, "simulation"> {
  return MEASURE_TITLES[measure].simulation ?? MEASURE_TITLES[measure];
}
