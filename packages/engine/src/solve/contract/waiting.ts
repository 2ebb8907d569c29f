import type { Standing } from "../../model/order.js";
import type { ReserveEntry } from "./lottery.js";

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
