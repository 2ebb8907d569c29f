import type { Reason } from "../../locales/en/messages/reasons.js";
import type { Standings } from "../contract/lottery.js";

/** Why most lotteries turn a student down. */
export function lastSeatReason({ own, last }: Standings): Reason[] {
  return [{ code: "last-seat", params: { own, last } }];
}
