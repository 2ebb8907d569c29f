// The admission rules of an input, by number.

import { compareText, foldName } from "../base/text.js";
import type { RuleName } from "../locales/en/messages/rule-names.js";
import type { Input, School, Student } from "./input.js";
import { type Market, NONE } from "./market.js";
import type { ProblemOptions, Refusals } from "./open-choices.js";
import { claimOf, refusalsOf } from "./open-choices.js";
import { openMarket } from "./open-market.js";
import { hasTie } from "./ties.js";

export interface Institution {
  readonly name: string;
  readonly seats: number;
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
  /** The groups with reserved seats, and by student their index among them or `NONE`. */
  readonly groups: readonly string[];
  readonly groupOf: Int32Array;
}

interface Numbered {
  readonly schools: readonly School[];
  readonly students: readonly Student[];
  readonly schoolNumber: ReadonlyMap<string, number>;
  readonly market: Market;
}

/** The same for a student's group and for the rest of a header such as `reserved_low_income`. */
export function foldGroup(group: string): string {
  return foldName(group).replaceAll("_", "");
}

export function ruleNamesOf(input: Input, { onlyRanked }: ProblemOptions): RuleName[] {
  const { schools, priorities = [] } = input;
  const students = input.students.filter(
    (student) =>
      student.ranks || student.fixedSchool || student.guaranteedSchool || student.refusedBy,
  );
  const has = {
    ties: students.some(hasTie),
    fixedSchool: students.some(({ fixedSchool }) => fixedSchool),
    guaranteedSchool: students.some(({ guaranteedSchool }) => guaranteedSchool),
    refusedBy: students.some(({ refusedBy }) => refusedBy?.length),
    onlyRanked: onlyRanked === true && priorities.length > 0,
    reserved: schools.some(({ reserved = {} }) => Object.values(reserved).some(Boolean)),
    institutionCapacity: schools.some((school) => school.institutionCapacity !== undefined),
    minimum: schools.some(({ minimum = 0 }) => minimum > 1),
  };
  return (Object.keys(has) as (keyof typeof has)[]).filter((name) => has[name]);
}

/** The rules, and the market with the lists that they leave. Undefined for an input without rules. */
export function numberRules(
  input: Input,
  options: ProblemOptions,
  numbered: Numbered,
): { market: Market; rules: Rules } | undefined {
  const names = ruleNamesOf(input, options);
  if (names.length === 0) return undefined;
  const { schools, students, schoolNumber } = numbered;
  const refusals = refusalsOf(input, options);
  const market = openMarket(
    numbered.market,
    students,
    schoolNumber,
    refusals,
    names.includes("onlyRanked"),
  );
  const most = students.length + 1;
  const rules = {
    names,
    refusals,
    claim: Int32Array.from(students, (student) => schoolNumber.get(claimOf(student) ?? "") ?? NONE),
    pinned: [...students.keys()].filter((student) => students[student].fixedSchool),
    minimum: Int32Array.from(market.capacity, (_, school) => {
      const minimum = schools[school]?.minimum ?? 0;
      return minimum > 1 ? Math.min(minimum, most) : 0;
    }),
    ...numberInstitutions(schools, most),
    ...numberReserves(numbered, market),
  };
  return { market, rules };
}

function numberInstitutions(
  schools: readonly School[],
  most: number,
): Pick<Rules, "institutions" | "institutionOf"> {
  const institutions: Institution[] = [];
  const numbers = new Map<string, number>();
  const institutionOf = new Int32Array(schools.length + 1).fill(NONE);
  schools.forEach(({ institution: name = "", institutionCapacity }, school) => {
    if (institutionCapacity === undefined) return;
    const key = foldName(name);
    if (!numbers.has(key))
      numbers.set(key, institutions.push({ name, seats: Math.min(institutionCapacity, most) }) - 1);
    institutionOf[school] = numbers.get(key) as number;
  });
  return { institutions, institutionOf };
}

function numberReserves(
  { schools, students }: Numbered,
  market: Market,
): Pick<Rules, "reserves" | "groups" | "groupOf"> {
  const spellings = new Map<string, string>();
  for (const { reserved = {} } of schools)
    for (const group of Object.keys(reserved)) spellings.set(foldGroup(group), group);
  const keys = [...spellings.keys()].sort(compareText);
  const groupOf = new Int32Array(students.length).fill(NONE);
  const applicants = new Int32Array((schools.length + 1) * keys.length);
  for (let student = 0; keys.length > 0 && student < students.length; student++) {
    const { group: label } = students[student];
    const group = label ? keys.indexOf(foldGroup(label)) : NONE;
    if (group === NONE) continue;
    groupOf[student] = group;
    for (let entry = market.listStart[student]; entry < market.listStart[student + 1]; entry++)
      applicants[market.listSchool[entry] * keys.length + group]++;
  }
  const reserves = schools.flatMap(({ reserved = {} }, school) =>
    Object.entries(reserved)
      .map(([label, seats]) => {
        const group = keys.indexOf(foldGroup(label));
        const wanted = Math.min(applicants[school * keys.length + group], market.capacity[school]);
        return { school, group, seats: Math.min(seats, wanted) };
      })
      .filter(({ seats }) => seats > 0)
      .sort((one, other) => one.group - other.group),
  );
  return { reserves, groups: keys.map((key) => spellings.get(key) as string), groupOf };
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
