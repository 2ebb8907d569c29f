// For comparisons and simulations.

import type { Measure } from "../../../documents/measures.js";
import type { MethodName } from "../../../solve/contract/names.js";
import type { WhatIf } from "../../../tasks/simulation/options.js";
import type { Simulation } from "../../../tasks/simulation/simulate.js";
import { countOf, listWith } from "../messages/phrases.js";
import { describeSize } from "./allocation-texts.js";
import { simulationTitles } from "./measure-titles.js";
import { STRATEGY_TEXTS } from "./strategy-texts.js";

/** `method` is its name, or the title that a front end has for it. */
export type Arm = { method: string; changed: boolean };

function nameArm({ method, changed }: Arm): string {
  return changed ? `${method}, what if` : method;
}

function describeWhatIf({ addSeats = {}, listLength }: WhatIf): string {
  const lengths =
    typeof listLength === "object"
      ? Object.entries(listLength).map(([level, length]) => `lists of ${length} for ${level}`)
      : [];
  return [
    ...Object.entries(addSeats).map(
      ([school, seats]) =>
        `${countOf(Math.abs(seats), "seat")} ${seats < 0 ? "fewer" : "more"} at ${school}`,
    ),
    ...(typeof listLength === "number" ? [`lists of ${listLength}`] : lengths),
  ].join("; ");
}

export const STUDY_TEXTS = {
  ...STRATEGY_TEXTS,
  outcomes: "Outcomes",
  method: "Method",
  mean: "Mean",
  allMeasures: "All measures",

  comparisonTitle: "Allocation methods compared",
  comparisonLead: (study: { students: number; schools: number; draws: number; seed: string }) =>
    `${describeSize(study)}, over ${countOf(study.draws, "draw")} from seed ${study.seed}. Within a draw, all methods share one lottery.`,
  theMethods: "The methods",
  /** The English stands in the method itself, since the library gives it too. */
  methodDescription: (_: MethodName, english: string) => `${english}.`,
  methodWithWeight: ({ method, weight }: { method: MethodName; weight: number }) =>
    `${method}, weight ${weight}`,
  whoGetsFirst: "Who gets their first choice?",
  whoGetsTopThree: "Who gets one of their top three?",
  whoGetsNone: "How many have no seat?",
  whatWeightBrings: "What does the weight bring?",
  percentOfStudents: "% of students",
  setsOfFriends: "Sets of friends",
  rangeNote: "The mean; any line runs from the lowest draw to the highest.",
  whoGains: "Who gains and loses against the lottery?",
  gain: "Gain",
  lose: "Lose",
  gainBar: "Better than da-stb (upper bar)",
  loseBar: "Worse (lower bar)",
  strategyProof: "Strategy-proof",
  yesOrNo: (value: boolean): string => (value ? "yes" : "no"),
  ranksPerExtra: "Ranks per extra",
  measuresNote:
    "The mean over the draws, ± the standard deviation. Justified envy counts students who were passed over for someone of a weaker priority class.",
  listsAsTheyAre:
    "Under a method that is not strategy-proof, a student may gain by handing in a list that is not honest. These figures take the lists as they are.",

  byHand: "By hand",
  noSeatBar: "No seat (upper bar)",
  byHandBar: "Then placed by hand (lower bar)",
  byHandNote:
    "By hand: students with a complete list whom Amsterdam then places at a school on that list. They are not counted as unplaced here, and have no rank.",
  unplacedIncludeByHand:
    "Under amsterdam, a student with a complete list who gets no seat here is then placed by hand in the city.",

  simulationTitle: "Simulated allocations",
  simulationLead: ({
    runs,
    students,
    freshCohorts,
    seed,
    whatIf = {},
  }: Pick<Simulation, "runs" | "students" | "freshCohorts" | "seed" | "whatIf">) =>
    `${countOf(runs, "run")} from seed ${seed}, each with a fresh ${freshCohorts ? "synthetic cohort of" : "lottery for"} ${countOf(students, "student")}. Figures are means, ± their 95% interval.${describeWhatIf(whatIf) && ` What if: ${describeWhatIf(whatIf)}.`}`,
  simulatedMeasure: (measure: Measure) => simulationTitles(measure).title,
  arm: nameArm,
  difference: (arm: Arm & { against: string }) => `${nameArm(arm)} − ${arm.against}`,
  differences: "Differences, run by run",
  methods: "Methods",
  byLevel: "By level",
  level: "Level",
  noLevel: "(none)",
  listsAreSynthetic:
    "The lists are synthetic: they come from a model, and an interval covers the luck of the draw, not the errors of that model.",
  mayBeGamed: (methods: readonly string[]) =>
    `${listWith("and", methods)} ${methods.length === 1 ? "is" : "are"} not strategy-proof: a student may gain by a list that is not honest. These figures take the lists as they are.`,

  whatIfsTitle: "What-ifs compared",
  whatIfsNote:
    "Each what-if is set against the same students and lotteries without it. Under its figure is that difference, ± its 95% interval.",
  whatIf: "What if",
  whatIfChanges: ({ whatIf = {}, runs }: Pick<Simulation, "whatIf" | "runs">) =>
    `${describeWhatIf(whatIf)} (${countOf(runs, "run")})`,
  asItIs: "As it is",
  whichMeasure: "Measure",
  rankOfPlacedOnly: "Of the placed only, so it can fall when more are unplaced.",
  change: "Change",
  changeInPoints: "Percentage points",
};
