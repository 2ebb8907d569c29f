// Why a child did not get a school, for a parent. Each stands in a row of a table, beside the school's name.

import type { Catalogue, MessageIn } from "../../../base/message.js";
import { countOf, formatCount, quote } from "../messages/phrases.js";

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
  "no-places": () => "This school has no places.",
  refused: () => "This school cannot admit your child.",
  "not-selected": () =>
    "This school admits only the children it selected, and your child is not among them.",
  "too-few": ({ minimum }: { minimum: number }) =>
    `This school is not opening: it needs at least ${countOf(minimum, "child", "children")}, and fewer could come.`,
  "not-opened": ({ minimum }: { minimum: number }) =>
    `This school is not opening. It needs at least ${countOf(minimum, "child", "children")}, and the allocation did not bring that many together here.`,

  "is-full": () => "Full.",
  "lost-by-number": (params: Draw & { number: number | undefined; hasPriority: boolean }) =>
    `${LAST_WENT[params.last]} ${params.number === undefined ? "a lower lottery number" : `lottery number ${params.number}`}${params.hasPriority ? ", with the same priority as your child" : ""}.`,
  "lost-by-priority": ({ last, hasPriority }: Draw & { hasPriority: boolean }) =>
    `${LAST_WENT[last]} a child with ${hasPriority ? "a higher priority than yours" : "priority at this school"}.`,
  "lost-by-tie": ({ last }: Draw) =>
    `${LAST_WENT[last]} a child with the same lottery number. An extra draw decided between them.`,
  "lost-by-turn": () => "No place was left at your child's turn.",
  "lost-by-swap": () =>
    "By a swap, a place here went to a child who comes after yours at this school.",
  "priority-within-round": () => "Your child's priority counts only within a round.",
  "own-number": ({ lottery }: { lottery: number }) => `Your child's number here was ${lottery}.`,
  "filled-earlier": ({ round, ownRound }: { round: number; ownRound: number }) =>
    `The last place was given out in round ${round}, and your child's turn here came in round ${ownRound}.`,
  "places-promised": ({ seats }: Partial<Seats>) =>
    `${seats === undefined ? "The places open to your child had" : seats === 1 ? "One place had" : `${formatCount(seats)} places had`} been promised to others beforehand.`,
  "places-reserved": ({ seats, group, own }: Seats & { group: string; own: boolean }) =>
    `${countOf(seats, "place is", "places are")} set aside for ${own ? "your child's" : "the"} group ${quote(group)}.`,
  "shared-places-full": ({ institution, seats }: Seats & { institution: string }) =>
    `The departments of ${institution} have ${countOf(seats, "place")} between them, and too few were left.`,

  "in-demand": ({ seats, children, rank }: Seats & { children: number; rank: number }) =>
    `It has ${countOf(seats, "place")}, and ${formatCount(children)} children ${rank === 1 ? "put it first" : `had it in their top ${rank}`}.`,
  "ranked-higher": ({ seats }: Seats) =>
    `${allPlaces(seats)} went to ${seats === 1 ? "a child" : "children"} who had it higher on their list.`,
  "places-taken": ({ seats }: Seats) =>
    `${allPlaces(seats)} went to ${seats === 1 ? "another child" : "other children"}.`,
  "not-for-all-twins": () => "Twins go to the same school, and here that was not possible.",
  "no-room-for-twins": () => "Twins go to the same school, and too few places were left here.",
  "no-way-for-twins": () =>
    "Twins go to the same school, and we found no way to place them here without passing over another child.",
  "keeps-school-open": ({ school }: { school: string }) =>
    `Without your child, ${school} would have too few children to open.`,
  "room-left": () => "This school is not full.",
  "weighs-twins": () => "Twins go to the same school, so the lists of both count.",
  "weighs-friends": () => "But the allocation also tries to keep friends together.",
  "weighs-mix": () => "But the allocation also aims for a mix of groups at each school.",
  "ask-us": () => "Please contact us if you would like a place here.",

  "as-before": () => "Nothing has changed here since the earlier allocation.",
  "given-before": () => "Its places had already been given out.",
  "given-now": ({ seats, byLine }: Seats & { byLine: boolean }) =>
    `This time it had ${countOf(seats, "place")} to give, which went to ${seats === 1 ? "another child" : "other children"}${byLine ? " ahead of yours" : ""}.`,
  "gave-reserved": ({ seats }: Seats) =>
    `${seats === 1 ? "One place was" : `${formatCount(seats)} places were`} set aside for a group that your child is not in.`,
  "gave-extra": ({ seats }: Seats) =>
    `${seats === 1 ? "One was an extra place" : `${formatCount(seats)} were extra places`}. Those go to children who have a complete list and no place, the lowest number first.`,
  "no-better-for-all": () =>
    "But we found no better allocation with your child here that keeps to the rules and moves nobody down.",
} satisfies Catalogue;

export type LetterReason = MessageIn<typeof LETTER_REASONS>;
