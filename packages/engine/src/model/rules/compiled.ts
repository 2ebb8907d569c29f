// The admission rules of an input, by number.

import { foldName } from "../../base/text.js";
import type { RuleName } from "../../locales/en/messages/rule-names.js";
import { type Market, NONE } from "../market.js";
import type { Refusals } from "../open-choices.js";

export interface Institution {
  readonly name: string;
  readonly seats: number;
  readonly departments: readonly number[];
}

/** Seats at a school for a group, by their numbers. */
export interface Reserve {
  readonly school: number;
  readonly group: number;
  readonly seats: number;
}

export interface Rules {
  /** Those that the input has. */
  readonly names: readonly RuleName[];
  readonly refusals: Refusals;
  /** By student, the school to which they are pinned or that they are guaranteed, or `NONE`. */
  readonly claim: Int32Array;
  readonly pinned: readonly number[];
  /** By school, and 0 for "unplaced". A minimum of 1 always holds, and is 0 here. */
  readonly minimum: Int32Array;
  /** Those that have a capacity, and by school its index among them or `NONE`. */
  readonly institutions: readonly Institution[];
  readonly institutionOf: Int32Array;
  /** In order of school. None has more seats than its group has applicants. */
  readonly reserves: readonly Reserve[];
  /** By school, the seats that it says are not reserved. A number that depended on the lists could be steered by one. */
  readonly unreserved: Int32Array;
  /** The groups with reserved seats, and by student their index among them or `NONE`. */
  readonly groups: readonly string[];
  readonly groupOf: Int32Array;
}

/** The same for a student's group and for the rest of a header such as `reserved_low_income`. */
export function foldGroup(group: string): string {
  return foldName(group).replaceAll("_", "");
}

/** For each entry of the lists, the index of the reserve that it may use, or `NONE`. */
export function reserveByEntry(
  { studentCount, listStart, listSchool, schoolCount }: Market,
  reserves: readonly Reserve[],
  groupOf: Int32Array,
): Int32Array {
  const byEntry = new Int32Array(listSchool.length).fill(NONE);
  const keyOf = (school: number, group: number): number => group * (schoolCount + 1) + school;
  const indexOf = new Map(
    reserves.map(({ school, group }, index) => [keyOf(school, group), index]),
  );
  for (let student = 0; reserves.length > 0 && student < studentCount; student++) {
    if (groupOf[student] === NONE) continue;
    for (let entry = listStart[student]; entry < listStart[student + 1]; entry++)
      byEntry[entry] = indexOf.get(keyOf(listSchool[entry], groupOf[student])) ?? NONE;
  }
  return byEntry;
}
