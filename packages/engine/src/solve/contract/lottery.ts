import type { Reason } from "../../locales/en/messages/reasons.js";
import type { Standing } from "../../model/order.js";

/** What Amsterdam's placement guarantee did. */
export interface Guarantee {
  /** Without a seat after the lottery. */
  readonly unplacedBefore: number;
  /** Of those, where there are any: the students whose list was not complete. */
  readonly incomplete?: number;
  /** The seats added, by school. Each went to a student with a complete list. */
  readonly extraSeats: readonly { readonly school: string; readonly seats: number }[];
  /** Students with a complete list who still have no seat, in lottery order. */
  readonly byHand: readonly string[];
}

/** A student's place on the reserve list of a school above the one obtained. */
export interface ReserveEntry {
  readonly school: string;
  /** 1 for the first in line. */
  readonly place: number;
  readonly student: string;
  /** The rank that the student gave this school. */
  readonly rank: number;
  readonly lottery: number;
}

export interface Lottery {
  /** The students, luckiest first. */
  readonly order: Int32Array;
  /** Twins share a number. */
  numberOf(student: number): number;
}

export interface Standings {
  readonly own: Standing;
  /** Of the student who got the school's last seat. */
  readonly last: Standing;
}

/** What a lottery method needs to say why a school turned a student down. */
export interface Admissions {
  /** By school, the student who got the last seat, or `NONE`. */
  readonly lastAdmitted: Int32Array;
  /** What counted there. Twins who stay together have the class of their strongest member. */
  standingAt(student: number, school: number): Standing;
  reason(standings: Standings, student: number, school: number): Reason[];
  /** With reserved seats or institutions, it depends on the student who took the last seat open to them. */
  contestOf?(student: number, school: number): Contest;
  /** The schools at which a student tried, in turn. That of twins who stay together may lack some of their own. */
  listOf(student: number): readonly number[];
}

/** What kept a student out of a school, where that is more than its capacity. */
export interface Contest {
  readonly reasons: Reason[];
  /** The student who got the last seat that was open to this one, or `NONE`. They may be at another department. */
  readonly last: number;
  readonly lastSchool: number;
}

/** What follows the lottery in Amsterdam. */
export interface GuaranteeRound {
  readonly summary: Guarantee;
  /** The students without a seat before it. */
  readonly unplacedByLottery: Int32Array;
}
