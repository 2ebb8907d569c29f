// The values behind some of the options. They stand apart from the flags and help, for which the widget has no use.
import { numberBetween, wholeNumber } from "../../base/rule.js";

/** `scaling` is for `genetic`, `blind` for the same with one's own fitness, and `paper` for `genetic-2016`. */
export const EVOLUTION_DEFAULTS = {
  start: {
    scaling: "rsd",
    withWishes: "optimal",
    withPriority: "da-stb",
    blind: "optimal",
    paper: "rsd",
  },
  population: { scaling: 16, blind: 16, paper: 40 },
  generations: { scaling: Infinity, blind: Infinity, paper: 100 },
  crossover: { scaling: 1, blind: 0.25, paper: 0.8 },
  // `random` has the paper's setting with the best mean over seeds, in its section 4.3.6. Swaps are
  // blind: with more, hardly a child stays whole and the population drifts away from its best.
  // Under limits on seats without wishes, a run starts where only opening or closing a school can gain.
  mutation: { chain: 0.125, withLimits: 0.03125, random: 0.00025, swapsPerChild: 0.5 },
  selection: { scaling: "tournament", blind: "tournament", paper: "roulette" },
  crossoverOperator: { scaling: "cycle", blind: "school-block", paper: "school-block" },
  mutationOperator: { scaling: "chain", blind: "swap", paper: "random" },
  polish: true,
} as const;

export const EVOLUTION_RULES = {
  population: wholeNumber(2, 10_000),
  generations: wholeNumber(0, 1_000_000_000),
  crossover: numberBetween(0, 1),
  mutation: numberBetween(0, 1),
};

/** In percent of a school's seats. */
export const USUAL_EXTRA_SEATS = 4;
