// For comparisons and simulations.

import type { Catalogue } from "../../../base/message.js";
import type { Measure } from "../../../documents/measures.js";
import type { MethodName } from "../../../solve/contract/names.js";
import { REGISTRY } from "../../../solve/runner/registry.js";
import type { WhatIf } from "../../../tasks/simulation/options.js";
import type { Simulation } from "../../../tasks/simulation/simulate.js";
import { countOf, listWith } from "../messages/phrases.js";
import { describeSize } from "./allocation-texts.js";
import { simulationTitles } from "./measure-titles.js";
import { STRATEGY_TEXTS } from "./strategy-texts.js";

/** `method` is its name, or the title that a front end has for it. */
type Arm = { method: string; changed: boolean };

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
  outcomes: () => "Outcomes",
  method: () => "Method",
  mean: () => "Mean",
  "all-measures": () => "All measures",

  "comparison-title": () => "Allocation methods compared",
  "comparison-lead": (study: { students: number; schools: number; draws: number; seed: string }) =>
    `${describeSize(study)}, over ${countOf(study.draws, "draw")} from seed ${study.seed}. Within a draw, all methods share one lottery.`,
  "the-methods": () => "The methods",
  "method-description": ({ method }: { method: MethodName }) => `${REGISTRY[method].description}.`,
  "method-with-weight": ({ method, weight }: { method: MethodName; weight: number }) =>
    `${method}, weight ${weight}`,
  "who-gets-first": () => "Who gets their first choice?",
  "who-gets-top-three": () => "Who gets one of their top three?",
  "who-gets-none": () => "How many have no seat?",
  "what-weight-brings": () => "What does the weight bring?",
  "percent-of-students": () => "% of students",
  "sets-of-friends": () => "Sets of friends",
  "range-note": () => "The mean; any line runs from the lowest draw to the highest.",
  "who-gains": () => "Who gains and loses against the lottery?",
  gain: () => "Gain",
  lose: () => "Lose",
  "gain-bar": () => "Better than da-stb (upper bar)",
  "lose-bar": () => "Worse (lower bar)",
  "strategy-proof": () => "Strategy-proof",
  "yes-or-no": ({ value }: { value: boolean }): string => (value ? "yes" : "no"),
  "ranks-per-extra": () => "Ranks per extra",
  "measures-note": () =>
    "The mean over the draws, ± the standard deviation. Justified envy counts students who were passed over for someone of a weaker priority class.",
  "lists-as-they-are": () =>
    "Under a method that is not strategy-proof, a student may gain by handing in a list that is not honest. These figures take the lists as they are.",

  "by-hand": () => "By hand",
  "no-seat-bar": () => "No seat (upper bar)",
  "by-hand-bar": () => "Then placed by hand (lower bar)",
  "by-hand-note": () =>
    "By hand: students with a complete list whom Amsterdam then places at a school on that list. They are not counted as unplaced here, and have no rank.",
  "unplaced-include-by-hand": () =>
    "Under amsterdam, a student with a complete list who gets no seat here is then placed by hand in the city.",

  "simulation-title": () => "Simulated allocations",
  "simulation-lead": ({
    runs,
    students,
    freshCohorts,
    seed,
    whatIf = {},
  }: Pick<Simulation, "runs" | "students" | "freshCohorts" | "seed" | "whatIf">) =>
    `${countOf(runs, "run")} from seed ${seed}, each with a fresh ${freshCohorts ? "synthetic cohort of" : "lottery for"} ${countOf(students, "student")}. Figures are means, ± their 95% interval.${describeWhatIf(whatIf) && ` What if: ${describeWhatIf(whatIf)}.`}`,
  "simulated-measure": ({ measure }: { measure: Measure }) => simulationTitles(measure).title,
  arm: nameArm,
  difference: (arm: Arm & { against: string }) => `${nameArm(arm)} − ${arm.against}`,
  differences: () => "Differences, run by run",
  methods: () => "Methods",
  "by-level": () => "By level",
  level: () => "Level",
  "no-level": () => "(none)",
  "lists-are-synthetic": () =>
    "The lists are synthetic: they come from a model, and an interval covers the luck of the draw, not the errors of that model.",
  "may-be-gamed": ({ methods }: { methods: readonly string[] }) =>
    `${listWith("and", methods)} ${methods.length === 1 ? "is" : "are"} not strategy-proof: a student may gain by a list that is not honest. These figures take the lists as they are.`,

  "what-ifs-title": () => "What-ifs compared",
  "what-ifs-note": () =>
    "Each what-if is set against the same students and lotteries without it. Under its figure is that difference, ± its 95% interval.",
  "what-if": () => "What if",
  "what-if-changes": ({ whatIf = {}, runs }: Pick<Simulation, "whatIf" | "runs">) =>
    `${describeWhatIf(whatIf)} (${countOf(runs, "run")})`,
  "as-it-is": () => "As it is",
  "which-measure": () => "Measure",
  "rank-of-placed-only": () => "Of the placed only, so it can fall when more are unplaced.",
  change: () => "Change",
  "change-in-points": () => "Percentage points",
} satisfies Catalogue;
