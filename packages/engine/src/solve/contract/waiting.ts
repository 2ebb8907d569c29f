import { NAMED_PRIORITY, NO_PRIORITY } from "../../model/priority.js";
import type { ReserveEntry, Standing } from "./lottery.js";

/** A student's place in line for a school above the one obtained. */
export interface WaitingEntry extends ReserveEntry, Pick<Standing, "priority"> {}

/** What counted for the student who got a school's last seat. */
export interface LastAdmitted extends Standing {
  readonly school: string;
}

export interface WaitingLists {
  /** By school, and then by place. */
  readonly entries: readonly WaitingEntry[];
  /** For each school that is full. */
  readonly lastAdmitted: readonly LastAdmitted[];
}

/** A priority class as users see it. */
export function shownPriority(held: number): Standing["priority"] {
  if (held === NO_PRIORITY) return null;
  return held === NAMED_PRIORITY ? "named" : held;
}

/** The reverse. */
export function heldPriority(shown: Standing["priority"]): number {
  return shown === "named" ? NAMED_PRIORITY : (shown ?? NO_PRIORITY);
}
