// A lottery's reasons, as a parent is told them.
import type { Reason } from "../../base/english/reasons.js";
import type { Standing, Standings } from "../../contract/lottery.js";
import type { Refusal } from "../../tasks/explain/types.js";
import type { LetterReason } from "./english-reasons.js";

const FULL: LetterReason = { code: "is-full", params: {} };

/** Without `hasOneNumber`, each school drew its own. */
export function drawnReasons(refusal: Refusal, hasOneNumber: boolean): LetterReason[] {
  const reasons = (refusal.reasonCodes ?? []) as readonly Reason[];
  const told = reasons.flatMap((reason) => retell(reason, refusal.standings));
  const isByNumber = told.some(({ code }) => code === "lost-by-number");
  if (isByNumber && !hasOneNumber && refusal.standings)
    told.push({ code: "own-number", params: { lottery: refusal.standings.own.lottery } });
  return reasons.some(({ code }) => NOT_FOR_BEING_FULL.includes(code)) ? told : [FULL, ...told];
}

const NOT_FOR_BEING_FULL: readonly Reason["code"][] = [
  "no-seats",
  "refuses-student",
  "not-ranked",
  "institution-full",
];

function retell(reason: Reason, standings: Standings | undefined): LetterReason[] {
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
      return standings ? lostDraw(standings, reason.code === "last-claim") : [];
    case "full-in-earlier-round":
      return [{ code: "filled-earlier", params: reason.params }];
    case "rest-claimed":
      return [{ code: "places-promised", params: {} }];
    case "seats-reserved":
      return [{ code: "places-reserved", params: reason.params }];
    case "institution-full":
      return [{ code: "shared-places-full", params: reason.params }];
    default:
      return [];
  }
}

/** Nothing where the other child was not ahead on priority or number, since these are then not the reason. */
function lostDraw({ own, last }: Standings, traded: boolean): LetterReason[] {
  const hasPriority = own.priority !== null;
  if (classOf(last) < classOf(own))
    return [{ code: "lost-by-priority", params: { traded, hasPriority } }];
  if (classOf(last) > classOf(own) || last.lottery > own.lottery) return [];
  return last.lottery === own.lottery
    ? [{ code: "lost-by-tie", params: { traded } }]
    : [{ code: "lost-by-number", params: { traded, hasPriority, last: last.lottery } }];
}

function classOf({ priority }: Standing): number {
  return priority === "named" ? -Infinity : (priority ?? Infinity);
}
