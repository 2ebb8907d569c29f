// Why a child did not get a school, for a parent. Each stands in a row of a table, beside the school's name.

import { countOf, formatCount, quote } from "../messages/phrases.js";
import { type ClassReached, describeClassReached } from "../messages/reasons.js";

type Seats = { seats: number };
/** A `right` to a place may be swapped. Where rules keep places for others, the last `open` one counts. */
export type Draw = { last: "place" | "right" | "open" };

const LAST_WENT: Readonly<Record<Draw["last"], string>> = {
  place: "In the draw, the last place went to",
  right: "The last right to a place, to keep or to swap, went to",
  open: "The last place that your child could have had went to",
};

function allPlaces(seats: number): string {
  return seats === 1 ? "Its only place" : `All ${formatCount(seats)} places`;
}

export const LETTER_REASONS = {
  noPlaces: "This school has no places.",
  refused: "This school cannot admit your child.",
  notSelected:
    "This school admits only the children it selected, and your child is not among them.",
  tooFew: ({ minimum }: { minimum: number }) =>
    `This school is not opening: it needs at least ${countOf(minimum, "child", "children")}, and fewer could come.`,
  notOpened: ({ minimum }: { minimum: number }) =>
    `This school is not opening. It needs at least ${countOf(minimum, "child", "children")}, and the allocation did not bring that many together here.`,

  isFull: "Full.",
  lostByNumber: (params: Draw & { number: number | undefined; hasPriority: boolean }) =>
    `${LAST_WENT[params.last]} ${params.number === undefined ? "a lower lottery number" : `lottery number ${params.number}`}${params.hasPriority ? ", with the same priority as your child" : ""}.`,
  lostByPriority: ({ last, hasPriority }: Draw & { hasPriority: boolean }) =>
    `${LAST_WENT[last]} a child with ${hasPriority ? "a higher priority than yours" : "priority at this school"}.`,
  lostByTie: ({ last }: Draw) =>
    `${LAST_WENT[last]} a child with the same lottery number. An extra draw decided between them.`,
  lostByTurn: "No place was left at your child's turn.",
  lostBySwap: "By a swap, a place here went to a child who comes after yours at this school.",
  priorityWithinRound: "Your child's priority counts only within a round.",
  ownNumber: ({ lottery }: { lottery: number }) => `Your child's number here was ${lottery}.`,
  filledEarlier: ({ round, ownRound }: { round: number; ownRound: number }) =>
    `The last place was given out in round ${round}, and your child's turn here came in round ${ownRound}.`,
  placesPromised: ({ seats }: Partial<Seats>) =>
    `${seats === undefined ? "The places open to your child had" : seats === 1 ? "One place had" : `${formatCount(seats)} places had`} been promised to others beforehand.`,
  placesReserved: ({ seats, group, own }: Seats & { group: string; own: boolean }) =>
    `${countOf(seats, "place is", "places are")} set aside for ${own ? "your child's" : "the"} group ${quote(group)}.`,
  sharedPlacesFull: ({ institution, seats }: Seats & { institution: string }) =>
    `The departments of ${institution} have ${countOf(seats, "place")} between them, and too few were left.`,

  classReached: (classes: ClassReached) =>
    describeClassReached(classes, { who: "your child", others: "children", seats: "places" }),
  /** In place of a class, which would be that of one child. */
  onlyPlaceWentTo: {
    weaker: "Its only place went to a child with a higher priority there than yours.",
    level: "Its only place went to a child with the same priority there as yours.",
    stronger: "Its only place went to a child with a lower priority there than yours.",
  } satisfies Record<ClassReached["standing"], string>,
  twinsClaimFails:
    "Twins go before children with a lower priority only where that makes room for all of them, and their lists together prefer the school.",
  strongerWaits: "But a child with a higher priority there is also waiting, and would go first.",

  inDemand: ({ seats, children, rank }: Seats & { children: number; rank: number }) =>
    `It has ${countOf(seats, "place")}, and ${formatCount(children)} children ${rank === 1 ? "put it first" : `had it in their top ${rank}`}.`,
  rankedHigher: ({ seats }: Seats) =>
    `${allPlaces(seats)} went to ${seats === 1 ? "a child" : "children"} who had it higher on their list.`,
  placesTaken: ({ seats }: Seats) =>
    `${allPlaces(seats)} went to ${seats === 1 ? "another child" : "other children"}.`,
  notForAllTwins: "Twins go to the same school, and here that was not possible.",
  noRoomForTwins: "Twins go to the same school, and too few places were left here.",
  noWayForTwins:
    "Twins go to the same school, and we found no way to place them here without passing over another child.",
  keepsSchoolOpen: ({ school }: { school: string }) =>
    `Without your child, ${school} would have too few children to open.`,
  roomLeft: "This school is not full.",
  weighsTwins: "Twins go to the same school, so the lists of both count.",
  weighsFriends: "But the allocation also tries to keep friends together.",
  weighsMix: "But the allocation also aims for a mix of groups at each school.",
  askUs: "Please contact us if you would like a place here.",

  asBefore: "Nothing has changed here since the earlier allocation.",
  givenBefore: "Its places had already been given out.",
  givenNow: ({ seats, byLine }: Seats & { byLine: boolean }) =>
    `This time it had ${countOf(seats, "place")} to give, which went to ${seats === 1 ? "another child" : "other children"}${byLine ? " ahead of yours" : ""}.`,
  givenByPriority: ({ seats }: Seats) =>
    `This time it had ${countOf(seats, "place")} to give, which went to ${seats === 1 ? "a child" : "children"} with a higher priority there than yours.`,
  gaveReserved: ({ seats }: Seats) =>
    `${seats === 1 ? "One place was" : `${formatCount(seats)} places were`} set aside for a group that your child is not in.`,
  gaveExtra: ({ seats }: Seats) =>
    `${seats === 1 ? "One was an extra place" : `${formatCount(seats)} were extra places`}. Those go to children who have a complete list and no place, the lowest number first.`,
  noBetterForAll:
    "But we found no better allocation with your child here that keeps to the rules and moves nobody down.",
};

export type LetterReasons = typeof LETTER_REASONS;
