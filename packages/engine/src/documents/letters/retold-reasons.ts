// The reasons of a lottery or an update, as a parent is told them.

import type { Draw, LetterReasons } from "../../locales/en/letters/reasons.js";
import { SCHOOL_ORDER } from "../../model/order.js";
import type { Standings } from "../../solve/contract/lottery.js";
import type { AnyReason as Reason } from "../../tasks/explain/explainer.js";
import type { Refusal } from "../../tasks/explain/types.js";
import { sentences } from "../caveats.js";

/** Which lottery numbers a reason gives. */
export interface ShownNumbers {
  /** That of the last child admitted. */
  readonly last: boolean;
  /** The child's own, where each school drew one. */
  readonly own: boolean;
}

export function retoldReasons(
  refusal: Refusal,
  shown: ShownNumbers,
  words: LetterReasons,
): string[] {
  const reasons = (refusal.reasonCodes ?? []) as readonly Reason[];
  const has = (wanted: Reason["code"]): boolean => reasons.some(({ code }) => code === wanted);
  const { standings } = refusal;
  const told = reasons.flatMap((reason) => retell(reason, standings, shown, words) || []);
  const isByDraw = reasons.some(({ code, params }) => code in LAST_OF && !("friends" in params));
  if (isByDraw && shown.own && standings && lostBy(standings) === "lottery")
    told.push(words.ownNumber(standings.own));
  if (told.at(-1) === words.roomLeft) told.push(words.askUs);
  if (has("institution-full")) return told;
  // That no gain was found says nothing new of a school that is full or closed.
  const needed = told.filter((text) => text !== words.noBetterForAll || has("free-seats"));
  return OF_A_FULL_SCHOOL.some(has) ? [words.isFull, ...needed] : needed;
}

const LAST_OF = { "last-seat": "place", "last-open-seat": "open", "last-claim": "right" } as const;

const OF_A_FULL_SCHOOL: readonly Reason["code"][] = [
  "full",
  "last-seat",
  "last-open-seat",
  "last-claim",
  "full-in-earlier-round",
  "rest-claimed",
  "seats-reserved",
  "seats-stay-taken",
  "seats-went-by-line",
  "seats-went-by-priority",
  "seats-went-elsewhere",
];

/** The reasons that need no figures. */
const SAID_AS = {
  "no-seats": "noPlaces",
  "refuses-student": "refused",
  "not-ranked": "notSelected",
  "seat-traded": "lostBySwap",
  "nothing-changed": "asBefore",
  "seats-stay-taken": "givenBefore",
  "free-seats": "roomLeft",
  "no-gain-in-move": "noBetterForAll",
  "twins-did-not-fit": "noRoomForTwins",
  "twins-would-pass-over": "noWayForTwins",
  "twins-chose-other": "weighsTwins",
  "twins-go-together": "weighsTwins",
  "twin-does-not-list": "notForAllTwins",
  "twin-fixed-elsewhere": "notForAllTwins",
  "twin-guaranteed-better": "notForAllTwins",
  "twin-not-ranked": "notForAllTwins",
  "refuses-twin": "notForAllTwins",
  "twin-cannot-move": "notForAllTwins",
} as const satisfies Partial<Record<Reason["code"], keyof LetterReasons>>;

function retell(
  reason: Reason,
  standings: Standings | undefined,
  shown: ShownNumbers,
  words: LetterReasons,
): string | undefined {
  switch (reason.code) {
    case "last-seat":
    case "last-open-seat":
    case "last-claim":
      // To speak of an equal number would tell where a friend was placed.
      if (reason.params.friends) return words.lostByTurn;
      return standings && lostDraw(standings, LAST_OF[reason.code], shown, words);
    case "full-in-earlier-round":
      return sentences(
        words.filledEarlier(reason.params),
        standings?.own.priority !== null && words.priorityWithinRound,
      );
    case "seats-went-by-line":
    case "seats-went-elsewhere":
      return words.givenNow({ ...reason.params, byLine: reason.code === "seats-went-by-line" });
    case "seats-went-by-priority":
      return words.givenByPriority(reason.params);
    case "rest-claimed":
      return words.placesPromised({});
    case "gave-promised":
      return words.placesPromised(reason.params);
    case "gave-reserved":
      return words.gaveReserved(reason.params);
    case "gave-extra":
      return words.gaveExtra(reason.params);
    case "seats-reserved":
      return words.placesReserved(reason.params);
    case "institution-full":
      return words.sharedPlacesFull(reason.params);
    case "stays-closed":
      return words.notOpened(reason.params);
    default: {
      const name = SAID_AS[reason.code as keyof typeof SAID_AS];
      return name && words[name];
    }
  }
}

/** Nothing where the other child was not ahead on priority or number, since these are then not the reason. */
function lostBy({ own, last }: Standings): "priority" | "lottery" | "tie" | undefined {
  if (SCHOOL_ORDER.compare(last, own) > 0) return undefined;
  return SCHOOL_ORDER.decidedBy(last, own) ?? "tie";
}

function lostDraw(
  standings: Standings,
  last: Draw["last"],
  shown: ShownNumbers,
  words: LetterReasons,
): string | undefined {
  const by = lostBy(standings);
  const hasPriority = standings.own.priority !== null;
  const number = shown.last ? standings.last.lottery : undefined;
  if (by === "priority") return words.lostByPriority({ last, hasPriority });
  if (by === "tie") return words.lostByTie({ last });
  return by && words.lostByNumber({ last, hasPriority, number });
}
