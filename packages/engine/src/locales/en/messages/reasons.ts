// Why a student did not get a school. A reason is one or more of these sentences.

import type { Catalogue, MessageIn } from "../../../base/message.js";
import { countOf, formatCount, listWith, quote } from "./phrases.js";

type Draw = { priority: number | "named" | null; lottery: number };
type Draws = { own: Draw; last: Draw; friends?: boolean };
type Step = {
  from: string | null;
  to: string | null;
  fromRank: number | null;
  toRank: number | null;
  students: number;
  /** Whether they move with their twins, who may have another step if they rank the schools otherwise. */
  twins: boolean;
};
/** The weakest class that a school admitted, and how a student's own class there stands to it. */
export type ClassReached = {
  reached: Draw["priority"];
  own: Draw["priority"];
  standing: "weaker" | "level" | "stronger";
  /** Whether it admitted a still weaker class to a seat that was fixed, guaranteed or reserved. */
  besideRules: boolean;
  /** Whether the student has that class only through their twin. */
  throughTwin: boolean;
};
/** Some of a school's seats. */
type Share = { seats: number; capacity?: number };
/** Costs are in ranks only where each rank costs its own number. */
type Unit = "rank" | "point";

/** Priority shows only where one of the two holds some. */
function compareDraws({ own, last, friends }: Draws): string {
  const withPriority = own.priority !== null || last.priority !== null;
  const describe = (draw: Draw): string =>
    `${withPriority ? `${describePriority(draw)} and ` : ""}lottery number ${draw.lottery}`;
  const tie =
    describe(own) === describe(last)
      ? ` A draw between the ${friends ? "friends" : "twins"} broke the tie.`
      : "";
  return `a student with ${describe(last)}; this student has ${describe(own)}.${tie}`;
}

function describePriority({ priority }: Draw): string {
  if (priority === null) return "no priority";
  return priority === "named" ? "priority there" : `priority class ${priority}`;
}

/** `words` let a letter speak of places and children. */
export function describeClassReached(
  { reached, own, standing, besideRules, throughTwin }: ClassReached,
  words: { who: string; others: string; seats: string },
): string {
  const { who, others, seats } = words;
  // Beside a numbered class, "the strongest" would be taken for class 1.
  const named =
    typeof own === "number"
      ? "whose priority there goes before every class"
      : `with ${own === null ? "" : "the strongest "}priority there`;
  const admitted =
    reached === null
      ? `it admitted ${others} without priority there`
      : reached === "named"
        ? `it admitted only ${others} ${named}`
        : `the weakest priority class that it admitted was ${reached}`;
  const line = besideRules
    ? `For the ${seats} open to ${who}, ${admitted}`
    : `${admitted[0].toUpperCase()}${admitted.slice(1)}`;
  const held =
    own === null
      ? `${who} has no priority there`
      : own === "named"
        ? `${who} has the strongest priority there`
        : `${who}'s class there is ${own}`;
  const too = standing === "level" ? (own === null ? " either" : " too") : "";
  return `${line}; ${throughTwin ? "through their twin, " : ""}${held}${too}.`;
}

function describeStep({ from, to, fromRank, toRank, students, twins }: Step): string {
  const noun = twins ? "twin" : "student";
  const who =
    students === 1 ? `a ${noun}` : twins && students === 2 ? "twins" : countOf(students, noun);
  const [is, gets, moves] = students === 1 ? ["is", "gets", "moves"] : ["are", "get", "move"];
  const [left, obtained] = [`${from} (their choice ${fromRank})`, `${to} (their choice ${toRank})`];
  if (to === null) return `${who} at ${left} ${is} left without a seat`;
  if (from === null) return `${who} without a seat ${gets} one at ${obtained}`;
  return `${who} ${moves}${twins && students > 1 ? " together" : ""} from ${left} to ${obtained}`;
}

/** Null where nobody else moves. */
function describeCostToOthers(cost: number | null, unit: Unit): string {
  if (cost === null) return "Moving costs nobody a place";
  if (cost < 0) return `The others would gain ${countOf(-cost, unit)}`;
  return `That costs the others ${cost === 0 ? "nothing" : countOf(cost, unit)}`;
}

function ofItsSeats({ seats, capacity }: Share): string {
  if (seats === capacity) return seats === 1 ? "Its only seat" : "All its seats";
  return `${seats === 1 ? "One" : formatCount(seats)} of its seats`;
}

function wentToClaims(share: Share): string {
  return `${ofItsSeats(share)} went to ${share.seats === 1 ? "a student" : "students"} whose fixed or guaranteed school it is.`;
}

function lacksSeats(seats: number): string {
  return seats === 1 ? "It is full." : "It does not have that many free.";
}

function more(students: number): string {
  return students === 1 ? "one more student" : `${students} more students`;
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
    `Students ahead of this student claimed all its seats, to keep or to trade. The last claim was by ${compareDraws(draws)}`,
  "full-in-round": ({ round }: { round: number }) => `It filled up in round ${round}.`,
  "full-in-earlier-round": ({ round, ownRound }: { round: number; ownRound: number }) =>
    `It filled up in round ${round}. This student's turn there was round ${ownRound}.`,
  "seat-traded": () =>
    "By an exchange, one of its seats went to a student who comes after this one there.",
  "no-exchange-for-student": () =>
    "After that, seats changed hands only in exchanges where all gain, and none brought this student here.",
  "no-extra-seat-left": () => "It had no extra seat left at this student's turn in the guarantee.",
  "list-incomplete": () => "Extra seats are only for students with a complete list.",

  "placed-by-pin": () => "This is the student's fixed school.",
  "placed-by-guarantee": () => "This is the student's guaranteed school.",

  "placed-as-rest": () =>
    "The student got none of their choices, and was then drawn a free seat at a school that they did not list.",
  "fixed-elsewhere": ({ school }: { school: string }) =>
    `The student's fixed school is ${school}, so their list does not count.`,
  "refuses-student": () => "The school does not take this student.",
  "not-ranked": () =>
    "The school admits only the students whom it ranked, and this student is not among them.",
  "school-closed": ({ minimum, applicants }: { minimum: number; applicants: number }) =>
    applicants < minimum
      ? `The school did not reach its minimum of ${countOf(minimum, "student")}, and stays closed. Only ${formatCount(applicants)} could come.`
      : `The school stays closed, though ${countOf(applicants, "student")} could come and its minimum is ${formatCount(minimum)}.`,
  "way-to-open": ({ others, closing }: { others: number; closing: readonly string[] }) =>
    `The best way found to open it for this student brings ${others === 0 ? "only the twins" : countOf(others, "other student")} there${closing.length > 0 ? `, and closes ${listWith("and", closing)}` : ""}.`,
  "no-way-to-open": ({ priority }: { priority?: boolean }) =>
    `No way was found to bring that many there, with this student, that keeps ${priority ? "priority, " : ""}the other rules and all promises.`,
  "seats-claimed": wentToClaims,
  "rest-claimed": ({ all, capacity }: { all: boolean; capacity?: number }) =>
    capacity === 1
      ? wentToClaims({ seats: 1, capacity })
      : `${all ? "All its" : "The other"} seats went to students whose fixed or guaranteed school it is.`,
  "seats-reserved": ({ group, own, ...share }: Share & { group: string; own: boolean }) =>
    `${ofItsSeats(share)} ${share.seats === 1 ? "is" : "are"} reserved for ${own ? "this student's" : "the"} group ${quote(group)}${own ? `, and went to ${share.seats === 1 ? "another" : "others"} of it` : ""}.`,
  "last-open-seat": (draws: Draws) =>
    `The last seat that this student could have had went to ${compareDraws(draws)}`,
  "institution-full": (shared: { institution: string; seats: number; promised: number }) =>
    `The departments of ${shared.institution} share ${countOf(shared.seats, "seat")}, and too few are left${shared.promised > 0 ? `; ${formatCount(shared.promised)} of them ${shared.promised === 1 ? "is" : "are"} fixed, guaranteed or reserved` : ""}.`,
  "needed-for-minimum": ({ school, minimum }: { school: string; minimum: number }) =>
    `Without this student, ${school} would fall below its minimum of ${formatCount(minimum)}.`,
  "no-way-within-rules": () =>
    "No way was found to move this student there that keeps all rules and promises.",
  moves: ({ steps, cheapest }: { steps: readonly Step[]; cheapest: boolean }) =>
    `${cheapest ? "The cheapest" : "One"} way to allow the move: ${steps.map(describeStep).join("; ")}.`,

  "class-reached": (classes: ClassReached) =>
    describeClassReached(classes, { who: "this student", others: "students", seats: "seats" }),
  "twins-claim-fails": () =>
    "Twins go before a weaker class only where that makes room for all of them, and their lists together prefer the school.",
  "passed-over": ({ waived }: { waived: boolean }) =>
    `So this student was passed over${waived ? ", since priorities were waived" : ""}.`,
  "stronger-waits": () =>
    "A student with stronger priority there would also rather have a seat, and goes first.",
  "no-way-within-priority": () =>
    "No way was found to move this student there that passes nobody over, and keeps all rules and promises.",

  "seats-decided-first": () =>
    "Who gets a seat was decided first, without counting friends. No way was found to move this student there that leaves each of those a seat and keeps all rules.",
  "nobody-can-move": () =>
    "It is full, and no seat can be freed without breaking a promise to another student.",
  "no-way-found": () =>
    "It has no room, and no way was found to make some that keeps twins together and all promises. Not every way of moving twins was tried.",
  "twin-does-not-list": () => "Twins go to one school, and this student's twin does not list it.",
  "twin-fixed-elsewhere": ({ school }: { school: string }) =>
    `Twins go to one school, and the fixed school of this student's twin is ${school}.`,
  "twin-guaranteed-better": ({ school }: { school: string }) =>
    `Twins go to one school, and this student's twin is guaranteed ${school}, which the twin ranks higher.`,
  "refuses-twin": () => "Twins go to one school, and this one does not take this student's twin.",
  "twin-not-ranked": () =>
    "Twins go to one school. This one admits only the students whom it ranked, and this student's twin is not among them.",
  "twin-has-better-floor": () =>
    "Twins go to one school, and this student's twin was promised a better one.",
  "twins-chose-other": () =>
    "Twins go to one school, and by their lists together it came after the school that they got.",
  "twins-did-not-fit": ({ seats }: { seats: number }) =>
    `Twins go to one school, and at their turn it did not have ${countOf(seats, "seat")} for them.`,
  "twins-would-pass-over": () =>
    "Twins go to one school. No way was found to give them seats here together that keeps the rules and passes over no other student.",
  "twins-need-seats": ({ seats }: { seats: number }) =>
    `Twins go to one school, so this takes ${seats} seats.`,
  "free-seats": ({ seats }: { seats: number }): string =>
    seats === 1 ? "It has a free seat." : "It has that many free.",
  full: ({ seats }: { seats: number }) => lacksSeats(seats),
  chain: (params: { steps: readonly Step[]; seats: number; cheapest: boolean }) =>
    `${lacksSeats(params.seats)} ${params.cheapest ? "The cheapest" : "One"} way to free ${params.seats === 1 ? "a seat" : "them"}: ${params.steps.map(describeStep).join("; ")}.`,
  "fewer-placed": ({ students }: { students: number }) =>
    `That would leave ${more(students)} unplaced.`,
  "more-placed": ({ students }: { students: number }) =>
    `That would place ${more(students)}, so this allocation can be improved.`,
  "as-many-placed": ({ change, unit }: { change: number; unit: Unit }) =>
    `As many students would be placed, and the total would ${change === 0 ? "stay the same" : `${change < 0 ? "fall" : "rise"} by ${countOf(Math.abs(change), unit)}`}.`,
  trade: (params: { cost: number | null; unit: Unit; gain: number; twins: boolean }) =>
    `${describeCostToOthers(params.cost, params.unit)}, and ${params.twins ? "these twins" : "this student"} would ${params.gain < 0 ? "lose" : "gain"} ${formatCount(Math.abs(params.gain))}.`,
  "seat-left-uncounted": () =>
    "Another student could then take the seat that is left, which is not counted here.",
  "own-fitness-decides": () => "That is by the built-in cost, which your own fitness replaced.",
  "changes-wishes": ({ friends, balance }: { friends: number; balance: number }) =>
    `It would also ${listWith("and", [...describeChange(friends, "friends apart"), ...describeChange(balance, "the schools' balance")])}.`,
  "equally-good": ({ drawn }: { drawn: boolean }) =>
    `In all that costs nothing: both allocations are equally good${drawn ? ", so this was a matter of tie-breaking" : ""}.`,
  "can-be-improved": () => "So this allocation can be improved.",
} satisfies Catalogue;

export type Reason = MessageIn<typeof REASONS>;
