// Why a student did not get a school. A reason is one or more of these sentences.

import type { Catalogue, MessageIn } from "../message.js";
import { countOf, formatCount, listWith } from "./phrases.js";

type Draw = { priority: number | "named" | null; lottery: number };
type Draws = { own: Draw; last: Draw };
type Step = {
  from: string | null;
  to: string | null;
  fromRank: number | null;
  toRank: number | null;
};
/** Costs are in ranks only where each rank costs its own number. */
type Unit = "rank" | "point";

/** Priority shows only where one of the two holds some. */
function compareDraws({ own, last }: Draws): string {
  const withPriority = own.priority !== null || last.priority !== null;
  const describe = (draw: Draw): string =>
    `${withPriority ? `${describePriority(draw)} and ` : ""}lottery number ${draw.lottery}`;
  const tie = describe(own) === describe(last) ? " A draw between the twins broke the tie." : "";
  return `a student with ${describe(last)}; this student has ${describe(own)}.${tie}`;
}

function describePriority({ priority }: Draw): string {
  if (priority === null) return "no priority";
  return priority === "named" ? "priority there" : `priority class ${priority}`;
}

function describeStep({ from, to, fromRank, toRank }: Step): string {
  return to === null
    ? `a student at ${from} (their choice ${fromRank}) is left without a seat`
    : `a student moves from ${from} (their choice ${fromRank}) to ${to} (their choice ${toRank})`;
}

function describeChange(cost: number, purpose: string): string[] {
  return cost === 0
    ? []
    : [`${cost > 0 ? "add" : "save"} ${formatCount(Math.abs(cost))} for ${purpose}`];
}

export const REASONS = {
  "no-seats": () => "It has no seats.",
  "last-seat": (draws: Draws) => `Its last seat went to ${compareDraws(draws)}`,
  "last-claim": (draws: Draws) =>
    `Applicants ahead of this student claimed all its seats, to keep or to trade. The last claim was by ${compareDraws(draws)}`,
  "full-in-round": ({ round }: { round: number }) => `It filled up in round ${round}.`,
  "full-in-earlier-round": ({ round, ownRound }: { round: number; ownRound: number }) =>
    `It filled up in round ${round}, with students who had it higher on their list. This student's turn there was round ${ownRound}.`,
  "no-exchange-for-student": () =>
    "After that, seats changed hands only in exchanges where all gain, and none brought this student here.",
  "no-extra-seat-left": () => "It had no extra seat left at this student's turn in the guarantee.",
  "list-incomplete": () => "Extra seats are only for students with a complete list.",

  "nobody-can-move": () =>
    "It is full, and no seat can be freed without breaking a promise to another student or splitting twins.",
  "free-seat": () => "It has a free seat.",
  "cheapest-chain": ({ steps }: { steps: readonly Step[] }) =>
    `It is full. The cheapest way to free a seat: ${steps.map(describeStep).join("; ")}.`,
  "twin-must-follow": () =>
    "But twins go to one school, and this student's twin would have to move there too.",
  "one-fewer-placed": () => "That would leave one more student unplaced.",
  "one-more-placed": () => "That would place one more student, so this allocation can be improved.",
  "as-many-placed": ({ change, unit }: { change: number; unit: Unit }) =>
    `As many students would be placed, and the total would ${change < 0 ? "fall" : "rise"} by ${countOf(Math.abs(change), unit)}.`,
  "costs-nobody": ({ gain }: { gain: number }) =>
    `Moving costs nobody a place, and this student would gain ${formatCount(gain)}.`,
  "costs-others": ({ cost, unit, gain }: { cost: number; unit: Unit; gain: number }) =>
    `That costs the others ${countOf(cost, unit)}, and this student would gain ${formatCount(gain)}.`,
  "changes-wishes": ({ friends, balance }: { friends: number; balance: number }) =>
    `It would also ${listWith("and", [...describeChange(friends, "friends apart"), ...describeChange(balance, "the schools' balance")])}.`,
  "equally-good": () => "Both allocations are equally good, so this was a matter of tie-breaking.",
  "can-be-improved": () => "So this allocation can be improved.",
} satisfies Catalogue;

export type Reason = MessageIn<typeof REASONS>;
