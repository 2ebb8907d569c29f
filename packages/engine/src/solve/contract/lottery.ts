import type { Reason } from "../../locales/en/messages/reasons.js";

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

/** What counted for a student at one school. */
export interface Standing {
  /** The rank that the student gave the school. 0 for one who did not list it, and traded its seat. */
  readonly rank: number;
  /** A class from the priorities, `named` for the students' priority column, or null for none. */
  readonly priority: number | "named" | null;
  readonly lottery: number;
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
  /** The priority class and number that counted at a school. `position` is `NONE` if it is off the list. */
  priorityAt(student: number, position: number, school: number): number;
  numberAt(student: number, position: number): number;
  reason(standings: Standings, student: number, school: number): Reason[];
  /** With reserved seats or institutions, it depends on the student who took the last seat open to them. */
  contestOf?(student: number, school: number): Contest;
  /** For a twin who stays with their set, the schools at which the set tried, in turn. It may lack some of their own. */
  jointList?(student: number): readonly number[] | undefined;
  /** By student, 1 for those in a reserved seat. */
  readonly inReservedSeat?: Uint8Array;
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
