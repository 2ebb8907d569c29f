import type { Ranks } from "../../widget/api.js";
import { TEXTS as SHARED } from "./widget.js";

const { number } = SHARED;

export const TEXTS = {
  ...SHARED,
  title: "Evolving an allocation",
  failed: "This did not work with these data and settings.",

  shows: (students: string, method: string) =>
    `Places ${students} with ${method}, beside a lottery with one number for each student.`,
  city: "the students of an invented city the size of Amsterdam",
  paper: "100 invented students, as in Michgelsen (2016),",
  own: "the students given by this site",
  today: "schoolmatch's genetic algorithm",
  of2016: "the genetic algorithm of 2016",

  start: "Start",
  stop: "Stop",
  idle: "Press Start to watch.",
  settings: "Settings",
  seed: "Seed",
  population: "Population",
  generations: "Generations",
  crossover: "Crossover",
  mutation: "Mutation",
  automatic: "automatic",

  running: (generation: number, rankSum: number, unplaced: number) =>
    `Generation ${number(generation)}: rank sum ${number(rankSum)}, ${number(unplaced)} without a place.`,
  ended: (proof: string, rankSum: number, students: number, seed: string) =>
    `${proof}: rank sum ${number(rankSum)}, for ${number(students)} students. Seed ${seed}.`,
  optimal: "Proven optimal",
  notOptimal: "Not proven optimal",

  generation: "Generation",
  rankSum: "Rank sum",
  dot: "One allocation",
  best: "The best so far",
  bound: "Proven lower bound",
  lowering:
    "Lower is better: in the rank sum a first choice counts as 1, a second as 2, and so on.",
  placing: "Lower is better: the algorithm first places as many students as it can.",
  priority: "Nobody is passed over for a student with less priority.",
  outOfReach: "That may keep even the best allocation above the bound.",
  atOnce: "The first generation already reached the bound, so there was nothing to evolve.",
  ignored: "Twins and friends are left out here; the algorithm of 2016 leaves out priority too.",

  choice: "Choice",
  genetic: "Algorithm",
  lottery: "Lottery",
  /** `sign` is below 0 where the algorithm does better. */
  conclusion: (sign: number, ours: Ranks, lottery: Ranks) =>
    `With the same seats the algorithm does ${["better than", "as well as", "worse than"][sign + 1]} the lottery here (${number(ours.unplaced)} without a place against ${number(lottery.unplaced)}, and choice ${number(ours.meanRank ?? 0)} on average against ${number(lottery.meanRank ?? 0)}), ${sign < 0 ? "but" : "and"} it can reward a strategic list.`,
};
