// What there is to say of advice on extra seats, the same in the terminal, the report and the page.
import type { Estimate } from "../base/interval.js";
import { REGISTRY } from "../solve/runner/registry.js";
import { topOf } from "../tasks/seats/options.js";
import type { SeatAdvice } from "../tasks/seats/types.js";
import { describeByHand, describeCompleteLists, sentences } from "./caveats.js";
import { formatEstimate } from "./estimate.js";
import type { Language } from "./language.js";

export interface SeatTable {
  readonly title: string;
  readonly note?: string;
  readonly headers: readonly string[];
  /** Each starts with its name. A mean may have its margin beside it. */
  readonly rows: readonly (readonly (readonly [text: string, margin?: string])[])[];
}

const STUDENTS = { decimals: 1, factor: 1 };
const PLANS = ["without", "simpleRule", "advised"] as const;

/** What a reader in a hurry should take away. */
export function seatVerdict(advice: SeatAdvice, words: Language): string {
  const { without, advised, simpleRule, lead, bySchool } = advice;
  const mean = (estimate: Estimate): string => figure(estimate, words)[0];
  const withMargin = (estimate: Estimate): string => figure(estimate, words).join(" ").trim();
  const top = topOf(advice.goal);
  const before = mean(without.missed);
  if (advised.seats === 0) return words.noSeatsVerdict({ top, before });
  const ahead = (lead.low ?? 0) > 0 ? "advice" : (lead.high ?? 0) < 0 ? "rule" : undefined;
  const margin = (lead.high ?? lead.mean) - lead.mean;
  const distance = Math.abs(lead.mean);
  return sentences(
    words.seatsVerdict({
      top,
      seats: advised.seats,
      schools: bySchool.filter((school) => school.advised > 0).length,
      before,
      after: mean(advised.missed),
      gain: withMargin(advised.gain),
    }),
    words.simpleRuleVerdict({
      after: mean(simpleRule.missed),
      lead: withMargin({ mean: distance, low: distance - margin, high: distance + margin }),
      ahead,
    }),
  );
}

/** How the figures came about. */
export function seatLead(advice: SeatAdvice, words: Language): string {
  return sentences(
    words.seatsLead(advice),
    !REGISTRY[advice.method].strategyProof && words.seatsNotStrategyProof(advice),
  );
}

/** What they take for granted. */
export function seatCaveats(advice: SeatAdvice, words: Language): string {
  return sentences(
    words.seatsCaveat,
    describeCompleteLists(advice, words),
    describeByHand([advice], words),
  );
}

export function seatOutcomes(advice: SeatAdvice, words: Language): SeatTable {
  const top = topOf(advice.goal);
  const ofGoal = top === undefined ? "unplaced" : `top${top}`;
  const others = (["top1", "top3", "unplaced"] as const).filter((name) => name !== ofGoal);
  return {
    title: words.outcomes,
    note: words.simpleRuleNote,
    headers: [
      words.seatPlan,
      words.seatsAdded,
      words.goalMissed(top),
      words.seatGain,
      ...others.map((name) => words.seatMeasure(name)),
    ],
    rows: PLANS.map((plan) => [
      [words.seatPlanName(plan)],
      [words.count(advice[plan].seats)],
      figure(advice[plan].missed, words),
      plan === "without" ? ["–"] : figure(advice[plan].gain, words),
      ...others.map((name) => figure(advice[plan][name], words)),
    ]),
  };
}

export function seatCurve({ curve, goal }: SeatAdvice, words: Language): SeatTable {
  const plans = ["advised", "simpleRule"] as const;
  return {
    title: words.seatCurve,
    note: words.seatCurveNote(topOf(goal)),
    headers: [words.seatsAdded, ...plans.map((plan) => words.seatPlanName(plan))],
    rows: curve.map((point) => [
      [words.count(point.seats)],
      ...plans.map((plan) => figure(point[plan], words)),
    ]),
  };
}

/** Only the schools that get seats in either plan, those with the most first. */
export function seatsBySchool({ bySchool }: SeatAdvice, words: Language): SeatTable {
  const shown = bySchool
    .filter(({ advised, simpleRule }) => advised + simpleRule > 0)
    .sort((one, other) => other.advised - one.advised || other.simpleRule - one.simpleRule);
  const count = (value: number): [string] => [words.count(Math.round(value))];
  const added = (seats: number): [string] => [seats > 0 ? `+${count(seats)}` : "–"];
  return {
    title: words.seatsBySchool,
    note: words.seatsBySchoolNote(bySchool.length - shown.length),
    headers: [
      words.seatSchool,
      words.seatPlanName("advised"),
      words.seatPlanName("simpleRule"),
      words.seatsRoom,
      words.seatsNow,
      words.seatsFirstChoices,
    ],
    rows: shown.map(({ school, advised, simpleRule, room, capacity, firstChoices }) => [
      [school],
      added(advised),
      added(simpleRule),
      ...[room, capacity, firstChoices].map(count),
    ]),
  };
}

function figure(estimate: Estimate, words: Language): [mean: string, margin: string] {
  const { mean, margin } = formatEstimate(estimate, STUDENTS, words);
  return [mean, margin];
}
