// The reasons of a lottery or an update, as a parent is told them.

import type { Draw, LetterReason } from "../../locales/en/letters/reasons.js";
import type { Standings } from "../../solve/contract/lottery.js";
import { heldPriority } from "../../solve/contract/waiting.js";
import type { AnyReason as Reason } from "../../tasks/explain/explainer.js";
import type { Refusal } from "../../tasks/explain/types.js";

const FULL: LetterReason = { code: "is-full", params: {} };

/** Which lottery numbers a reason gives. */
export interface ShownNumbers {
  /** That of the last child admitted. */
  readonly last: boolean;
  /** The child's own, where each school drew one. */
  readonly own: boolean;
}

export function retoldReasons(refusal: Refusal, shown: ShownNumbers): LetterReason[] {
  const reasons = (refusal.reasonCodes ?? []) as readonly Reason[];
  const told = reasons.flatMap((reason) => retell(reason, refusal.standings, shown));
  const isByNumber = told.some(({ code }) => code === "lost-by-number");
  if (isByNumber && shown.own && refusal.standings)
    told.push({ code: "own-number", params: { lottery: refusal.standings.own.lottery } });
  if (told.at(-1)?.code === "room-left") told.push({ code: "ask-us", params: {} });
  const codes = reasons.map(({ code }) => code);
  if (codes.includes("institution-full")) return told;
  // That no gain was found says nothing new of a school that is full or closed.
  const needed = told.filter(
    ({ code }) => code !== "no-better-for-all" || codes.includes("free-seats"),
  );
  return codes.some((code) => OF_A_FULL_SCHOOL.includes(code)) ? [FULL, ...needed] : needed;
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
  "seats-went-elsewhere",
];

function retell(
  reason: Reason,
  standings: Standings | undefined,
  shown: ShownNumbers,
): LetterReason[] {
  switch (reason.code) {
    case "no-seats":
      return [{ code: "no-places", params: {} }];
    case "refuses-student":
      return [{ code: "refused", params: {} }];
    case "not-ranked":
      return [{ code: "not-selected", params: {} }];
    case "last-seat":
    case "last-open-seat":
    case "last-claim":
      // To speak of an equal number would tell where a friend was placed.
      if (reason.params.friends) return [{ code: "lost-by-turn", params: {} }];
      return standings ? lostDraw(standings, LAST_OF[reason.code], shown) : [];
    case "full-in-earlier-round":
      return [
        { code: "filled-earlier", params: reason.params },
        ...(standings?.own.priority === null
          ? []
          : [{ code: "priority-within-round", params: {} } as const]),
      ];
    case "seat-traded":
      return [{ code: "lost-by-swap", params: {} }];
    case "rest-claimed":
      return [{ code: "places-promised", params: {} }];
    case "seats-reserved":
      return [{ code: "places-reserved", params: reason.params }];
    case "institution-full":
      return [{ code: "shared-places-full", params: reason.params }];
    case "nothing-changed":
      return [{ code: "as-before", params: {} }];
    case "seats-stay-taken":
      return [{ code: "given-before", params: {} }];
    case "seats-went-by-line":
    case "seats-went-elsewhere":
      return [
        {
          code: "given-now",
          params: { ...reason.params, byLine: reason.code === "seats-went-by-line" },
        },
      ];
    case "gave-promised":
      return [{ code: "places-promised", params: reason.params }];
    case "gave-reserved":
    case "gave-extra":
      return [reason];
    case "stays-closed":
      return [{ code: "not-opened", params: reason.params }];
    case "free-seats":
      return [{ code: "room-left", params: {} }];
    case "twins-did-not-fit":
      return [{ code: "no-room-for-twins", params: {} }];
    case "twins-would-pass-over":
      return [{ code: "no-way-for-twins", params: {} }];
    case "twin-does-not-list":
    case "twin-fixed-elsewhere":
    case "twin-guaranteed-better":
    case "twin-not-ranked":
    case "refuses-twin":
    case "twin-cannot-move":
      return [{ code: "not-for-all-twins", params: {} }];
    case "twins-chose-other":
    case "twins-go-together":
      return [{ code: "weighs-twins", params: {} }];
    case "no-gain-in-move":
      return [{ code: "no-better-for-all", params: {} }];
    default:
      return [];
  }
}

/** Nothing where the other child was not ahead on priority or number, since these are then not the reason. */
function lostDraw(
  { own, last: other }: Standings,
  last: Draw["last"],
  shown: ShownNumbers,
): LetterReason[] {
  const hasPriority = own.priority !== null;
  const [ownClass, otherClass] = [heldPriority(own.priority), heldPriority(other.priority)];
  if (otherClass < ownClass) return [{ code: "lost-by-priority", params: { last, hasPriority } }];
  if (otherClass > ownClass || other.lottery > own.lottery) return [];
  if (other.lottery === own.lottery) return [{ code: "lost-by-tie", params: { last } }];
  const number = shown.last ? other.lottery : undefined;
  return [{ code: "lost-by-number", params: { last, hasPriority, number } }];
}
