// For advice on extra seats.

import type { SeatAdvice } from "../../../tasks/seats/types.js";
import { countOf, formatCount } from "../messages/phrases.js";

type Goal = { top: number | undefined };
/** Figures come as text, rounded as in the tables. */
type Figures<Name extends string> = Record<Name, string>;

/** Without a `top`, the goal is a seat. */
function missing(top: number | undefined): string {
  if (top === undefined) return "without a seat";
  return top === 1 ? "without their first choice" : `outside their top ${top}`;
}

export const SEAT_TEXTS = {
  seatsTitle: "Where extra seats help most",
  seatsVerdict: (
    params: Goal & { seats: number; schools: number } & Figures<"before" | "after" | "gain">,
  ) =>
    `With ${countOf(params.seats, "extra seat")} at ${countOf(params.schools, "school")}, the number of students ${missing(params.top)} goes from ${params.before} to ${params.after}: a gain of ${params.gain}.`,
  noSeatsVerdict: ({ top, before }: Goal & Figures<"before">) =>
    `No extra seats are advised. The number of students ${missing(top)} is ${before}.`,
  simpleRuleVerdict: (
    params: Figures<"after" | "lead"> & { ahead: "advice" | "rule" | undefined },
  ) =>
    `Sharing the seats by excess first choices leaves ${params.after}${params.ahead ? `, which is ${params.lead} ${params.ahead === "advice" ? "more" : "fewer"}.` : "; these draws show no clear difference."}`,
  seatsLead: (
    params: Pick<SeatAdvice, "method" | "students" | "freshCohorts" | "seed" | "draws" | "runs">,
  ) =>
    `Under ${params.method}, for ${params.freshCohorts ? "synthetic cohorts of " : ""}${countOf(params.students, "student")}, from seed ${params.seed}. The search compared schools on ${countOf(params.draws, "shared draw")}. The figures are means over ${countOf(params.runs, "fresh draw")}, ± their 95% interval.`,
  seatsCaveat:
    "The search is not proven to find the best plan. It takes the lists as they are, though families may choose otherwise when a school grows.",
  seatsNotStrategyProof: ({ method }: Pick<SeatAdvice, "method">) =>
    `The method ${method} is not strategy-proof.`,

  seatPlan: "Plan",
  seatPlanName: (plan: "without" | "simpleRule" | "advised"): string =>
    ({ without: "No extra seats", simpleRule: "Simple rule", advised: "Advice" })[plan],
  simpleRuleNote:
    "The simple rule shares the seats in proportion to each school's first choices above its seats, within the same limits.",
  seatsAdded: "Extra seats",
  goalMissed: (top: number | undefined) => `Students ${missing(top)}`,
  seatGain: "Gain",
  seatMeasure: (name: "top1" | "top3" | "unplaced"): string =>
    ({ top1: "First choice", top3: "Top 3", unplaced: "No seat" })[name],

  seatCurve: "Gain against seats",
  seatCurveNote: (top: number | undefined) =>
    `How many fewer students are ${missing(top)}, by the number of seats to share out.`,
  seatCurveFigures: "The curve in figures",

  seatsBySchool: "Seats by school",
  seatsBySchoolNote: (others: number) =>
    `Schools that help about equally may trade places under another seed.${others > 0 ? ` The other ${others === 1 ? "school gets" : `${formatCount(others)} schools get`} no seats in either plan.` : ""}`,
  seatSchool: "School",
  seatsNow: "Seats now",
  seatsFirstChoices: "First choices",
  seatsRoom: "May add",
};
