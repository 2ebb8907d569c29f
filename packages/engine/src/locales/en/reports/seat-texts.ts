// For advice on extra seats.

import type { Catalogue } from "../../../base/message.js";
import { type SeatGoal, topOf } from "../../../tasks/seats/options.js";
import type { SeatAdvice } from "../../../tasks/seats/types.js";
import { countOf, formatCount } from "../messages/phrases.js";

type Goal = { goal: SeatGoal };
/** Figures come as text, rounded as in the tables. */
type Figures<Name extends string> = Record<Name, string>;

function missing(goal: SeatGoal): string {
  const top = topOf(goal);
  if (top === undefined) return "without a seat";
  return top === 1 ? "without their first choice" : `outside their top ${top}`;
}

export const SEAT_TEXTS = {
  "seats-title": () => "Where extra seats help most",
  "seats-verdict": ({
    goal,
    seats,
    schools,
    before,
    after,
    gain,
  }: Goal & { seats: number; schools: number } & Figures<"before" | "after" | "gain">) =>
    `With ${countOf(seats, "extra seat")} at ${countOf(schools, "school")}, the number of students ${missing(goal)} goes from ${before} to ${after}: a gain of ${gain}.`,
  "no-seats-verdict": ({ goal, before }: Goal & Figures<"before">) =>
    `No extra seats are advised. The number of students ${missing(goal)} is ${before}.`,
  "simple-rule-verdict": ({
    after,
    lead,
    ahead,
  }: Figures<"after" | "lead"> & { ahead: "advice" | "rule" | undefined }) =>
    `Sharing the seats by excess first choices leaves ${after}${ahead ? `, which is ${lead} ${ahead === "advice" ? "more" : "fewer"}.` : "; these draws show no clear difference."}`,
  "seats-lead": ({
    method,
    students,
    freshCohorts,
    seed,
    draws,
    runs,
  }: Pick<SeatAdvice, "method" | "students" | "freshCohorts" | "seed" | "draws" | "runs">) =>
    `Under ${method}, for ${freshCohorts ? "synthetic cohorts of " : ""}${countOf(students, "student")}, from seed ${seed}. The search compared schools on ${countOf(draws, "shared draw")}. The figures are means over ${countOf(runs, "fresh draw")}, ± their 95% interval.`,
  "seats-caveat": () =>
    "The search is not proven to find the best plan. It takes the lists as they are, though families may choose otherwise when a school grows.",
  "seats-not-strategy-proof": ({ method }: Pick<SeatAdvice, "method">) =>
    `The method ${method} is not strategy-proof.`,

  "seat-plan": () => "Plan",
  "seat-plan-name": ({ plan }: { plan: "without" | "simpleRule" | "advised" }): string =>
    ({ without: "No extra seats", simpleRule: "Simple rule", advised: "Advice" })[plan],
  "simple-rule-note": () =>
    "The simple rule shares the seats in proportion to each school's first choices above its seats, within the same limits.",
  "seats-added": () => "Extra seats",
  "goal-missed": ({ goal }: Goal) => `Students ${missing(goal)}`,
  "seat-gain": () => "Gain",
  "seat-measure": ({ name }: { name: "top1" | "top3" | "unplaced" }): string =>
    ({ top1: "First choice", top3: "Top 3", unplaced: "No seat" })[name],

  "seat-curve": () => "Gain against seats",
  "seat-curve-note": ({ goal }: Goal) =>
    `How many fewer students are ${missing(goal)}, by the number of seats to share out.`,
  "seat-curve-figures": () => "The curve in figures",

  "seats-by-school": () => "Seats by school",
  "seats-by-school-note": ({ others }: { others: number }) =>
    `Schools that help about equally may trade places under another seed.${others > 0 ? ` The other ${others === 1 ? "school gets" : `${formatCount(others)} schools get`} no seats in either plan.` : ""}`,
  "seat-school": () => "School",
  "seats-now": () => "Seats now",
  "seats-first-choices": () => "First choices",
  "seats-room": () => "May add",
} satisfies Catalogue;
