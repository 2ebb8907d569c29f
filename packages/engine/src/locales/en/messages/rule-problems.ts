// What can be wrong with admission rules, alone or together.
import type { Catalogue, Location, ProblemWords } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import {
  countOf,
  describeLocation,
  didYouMean,
  formatCount,
  listWith,
  quote,
  quoteAll,
  ROWS_SHOWN,
  spellOption,
} from "./phrases.js";
import { cannotKeep, listRules, type RuleName, type Unkept } from "./rule-names.js";

/** The first few of the records that take part in a conflict. */
export type Places = { readonly first: readonly Location[]; readonly count: number };
/** What a fixed or guaranteed school asks of others. `outsider` is a twin who cannot get that school. */
export type Need = { readonly school: Seen } & (
  | { readonly minimum: number }
  | { readonly twins: Seen; readonly size: number; readonly outsider?: Seen }
);
type Twins = { label: string };
/** A method, and those that can do what it cannot. */
type Unable = { method: string; able: readonly string[] };
type Claim = "fixedSchool" | "guaranteedSchool";
type Claimed = { student: Seen; field: Claim; school: Seen };

const FIELDS = {
  minimum: "minimum",
  institutionCapacity: "institution capacity",
  reserved: "number of reserved seats",
  fixedSchool: "fixed school",
  guaranteedSchool: "guaranteed school",
  refusedBy: "refusing school",
} as const;

function describePlaces({ first, count }: Places): string {
  const more = count > first.length ? [`${formatCount(count - first.length)} more`] : [];
  const { file } = first[0];
  if (file === undefined || first.some((place) => place.file !== file))
    return listWith("and", [...first.map(describeLocation), ...more]);
  const rows = listWith("and", [...first.map(({ row }) => String(row)), ...more]);
  return `${file}, ${count === 1 ? "row" : "rows"} ${rows}`;
}

function claimed({ student, field, school }: Claimed): string {
  return `The ${FIELDS[field]} of student ${quote(student)} is ${quote(school)}`;
}

function describeNeed(need: Need): string {
  const school = quote(need.school);
  if ("minimum" in need)
    return `${school} is a fixed or guaranteed school, and needs ${formatCount(need.minimum)} students to open.`;
  return need.outsider === undefined
    ? `The twins ${quote(need.twins)} need ${need.size} seats at ${school}, or at a school that all may get and prefer.`
    : `One of the twins ${quote(need.twins)} has ${school} as a fixed or guaranteed school, but ${quote(need.outsider)} does not list it or may not go there.`;
}

function holder(kind: "school" | "institution", name: Seen): string {
  return `${kind === "school" ? "School" : "Institution"} ${quote(name)}`;
}

/** How to tell a user to set an option. A front end may have its own way, such as a flag. */
export type SetOption = (option: string, value?: string) => string;

const setOption: SetOption = (option, value) =>
  `set the option "${spellOption(option)}"${value ? ` to ${value}` : ""}`;

/** Offers other methods, or else another way out. */
export function useOr(able: readonly string[], otherwise: string): string {
  return able.length > 0
    ? `Use ${listWith("or", able)}. Or ${otherwise}.`
    : `${otherwise[0].toUpperCase()}${otherwise.slice(1)}.`;
}

function noAllocation(isProven: boolean): string {
  return isProven ? "No allocation keeps" : "No allocation was found that keeps";
}

export const RULE_PROBLEMS = {
  "bad-ranks": ({ value, choices }: { value: Seen; choices: number }) => [
    `The ranks are ${quote(value)}, for ${countOf(choices, "choice")}.`,
    "Give each choice a whole number from 1, never lower than the one before, as in [1, 1, 2].",
  ],
  "bad-seats": (params: { field: keyof typeof FIELDS; school: Seen; value: Seen }) => [
    `The ${FIELDS[params.field]} of school ${quote(params.school)} is ${quote(params.value)}.`,
    "Give a whole number, 0 or more, or leave it empty.",
  ],
  "bad-reserved": ({ value }: { value: Seen }) => [
    `The reserved seats are ${quote(value)}.`,
    "Name each group once, with its seats, as in { local: 10 }.",
  ],
  "bad-refusals": ({ value }: { value: Seen }) => [
    `The refusing schools are ${quote(value)}.`,
    "Give them as a list of school ids.",
  ],
  "too-many-reserves": (params: { of: "groups" | "reservations"; count: number; most: number }) => [
    `The reserved seats have ${formatCount(params.count)} ${params.of}.`,
    `Use at most ${formatCount(params.most)}.`,
  ],
  "rule-of-unknown-school": (params: {
    student: Seen;
    field: Claim | "refusedBy";
    school: Seen;
    suggestion?: string;
  }) => [
    `The ${FIELDS[params.field]} ${quote(params.school)} of student ${quote(params.student)} is not a known school.`,
    didYouMean(params.suggestion, "Correct the name, or add the school to the schools."),
  ],
  "minimum-above-capacity": (params: { school: Seen; minimum: number; seats: number }) => [
    `School ${quote(params.school)} has a minimum of ${formatCount(params.minimum)}, but can take only ${formatCount(params.seats)}.`,
    "Lower the minimum or add seats. To close the school, give it a capacity of 0.",
  ],
  "capacity-without-institution": ({ school }: { school: Seen }) => [
    `School ${quote(school)} has an institution capacity, but no institution.`,
    "Name the institution whose departments share those seats.",
  ],
  "conflicting-institution-capacity": (params: {
    institution: Seen;
    seats: number | null;
    firstSeats: number | null;
    first: Location;
  }) => [
    `The capacity of institution ${quote(params.institution)} is ${params.seats ?? "empty"} here, but ${params.firstSeats ?? "empty"} in ${describeLocation(params.first)}.`,
    "Give the same number for each of its departments.",
  ],
  "reserved-above-capacity": (params: { school: Seen; reserved: number; seats: number }) => [
    `School ${quote(params.school)} reserves ${formatCount(params.reserved)} of ${countOf(params.seats, "seat")}.`,
    "Reserve fewer. The capacity includes the reserved seats.",
  ],
  "several-groups": (params: { student: Seen; label: Seen; group: Seen }) => [
    `The group of student ${quote(params.student)} is ${quote(params.label)}, but a student has one group, and would lose the seats reserved for ${quote(params.group)}.`,
    "Keep the group that counts. Or make the combination a group of its own, and reserve seats for it, if only 0.",
  ],
  "claim-of-other-level": (params: Claimed & { level: Seen; admitted: readonly Seen[] }) => [
    `${claimed(params)}, which does not admit level ${quote(params.level)}: it admits ${quoteAll(params.admitted)}.`,
    "Correct the school or the level.",
  ],
  "claim-refused": (params: Claimed & { rule: "refusedBy" | "onlyRanked" }) =>
    params.rule === "refusedBy"
      ? [`${claimed(params)}, which also refuses them.`, "Keep one of the two."]
      : [
          `${claimed(params)}, which admits only the students in its priorities.`,
          "Add the student to its priorities, or choose another school.",
        ],
  "fixed-below-guarantee": (params: Claimed & { guaranteed: Seen }) => [
    `${claimed(params)}, but they are guaranteed ${quote(params.guaranteed)}, which they prefer.`,
    "Keep one of the two.",
  ],
  "claims-above-capacity": (params: {
    kind: "school" | "institution";
    name: Seen;
    seats: number;
    /** Beside those that the students with a claim use themselves. */
    reserved: number;
    students: Places;
  }) => {
    const { count } = params.students;
    const needs = [
      ...(count > 0
        ? [
            `${countOf(count, "student has it", "students have it")} as their fixed or guaranteed school (${describePlaces(params.students)})`,
          ]
        : []),
      ...(params.reserved > 0
        ? [
            `${countOf(params.reserved, "seat is", "seats are")} reserved${count > 0 ? " for others" : ""}`,
          ]
        : []),
    ];
    return [
      `${holder(params.kind, params.name)} has ${countOf(params.seats, "seat")}, but ${listWith("and", needs)}.`,
      "Add seats, or promise fewer. A capacity includes all of these.",
    ];
  },
  "pins-below-minimum": (params: {
    school: Seen;
    minimum: number;
    applicants: number;
    students: Places;
  }) => [
    `School ${quote(params.school)} must open for the students who are fixed there (${describePlaces(params.students)}), but only ${formatCount(params.applicants)} can come, and its minimum is ${formatCount(params.minimum)}.`,
    "Lower the minimum, or fix those students elsewhere.",
  ],
  "twins-claimed-apart": ({ label, students }: { label: Seen; students: Places }) => [
    `The twins ${quote(label)} (${describePlaces(students)}) have no school in common that their fixed or guaranteed schools allow.`,
    "Give them the same one, put it on each list, or remove the label.",
  ],
  "rules-cannot-hold": (
    params: {
      /** Whether every way was tried. */
      proven: boolean;
      rules: readonly RuleName[];
      twins: boolean;
      /** Whether priority takes part in the conflict, at the `schools`. */
      priority?: boolean;
      needs: readonly Need[];
      schools: Places;
      students: Places;
    },
    set = setOption,
  ) => {
    const { proven, rules, twins, priority, needs } = params;
    const at = [params.schools, params.students].filter(({ count }) => count > 0);
    const together = twins ? " with twins together" : priority ? "" : " at once";
    return [
      [
        `${noAllocation(proven)} ${listRules(rules)}${together}${priority ? ", and passes over nobody with priority" : ""}.`,
        ...needs.map(describeNeed),
        ...(at.length > 0 ? [`See ${at.map(describePlaces).join("; ")}.`] : []),
      ].join(" "),
      `${rules.includes("minimum") ? "Lower a minimum, add" : "Add"} seats, or remove a fixed or guaranteed school.${needs.some((need) => "outsider" in need) ? " Twins need that school on each of their lists." : ""}${priority ? ` Or change the priorities there, or ${set("waivePriorities")}.` : ""}`,
    ];
  },
  "twins-cannot-follow": (
    params: Twins & { school: string; outsider?: string },
    set = setOption,
  ) => [
    `The twins ${quote(params.label)} cannot stay together: one has ${quote(params.school)} as a fixed or guaranteed school, ${params.outsider === undefined ? "and it has no seat left for the whole set" : `which ${quote(params.outsider)} cannot get`}.`,
    `${params.outsider === undefined ? "Add a seat there" : "Give them all that fixed or guaranteed school"}, or ${set("twinsRule", "may-part")}.`,
  ],
  "twins-with-two-numbers": (
    { label, numbers }: Twins & { numbers: readonly number[] },
    set = setOption,
  ) => [
    `The twins ${quote(label)} take one turn, but have the lottery numbers ${listWith("and", numbers.map(String))}.`,
    `Give them all the number that counts, or ${set("twinsRule", "may-part")}.`,
  ],
  "method-parts-twins": (
    { method, overCapacity, able }: Unable & { overCapacity: boolean },
    set = setOption,
  ) => [
    overCapacity
      ? `${method} cannot admit twins above a capacity here.`
      : `${method} cannot keep twins together.`,
    useOr(able, set("twinsRule", overCapacity ? "together" : "may-part")),
  ],
  "priorities-unused": ({ method, able }: Unable, set = setOption) => [
    `Some students hold priority, which ${method} would ignore.`,
    useOr(able, set("waivePriorities")),
  ],
  "numbers-unused": ({ method, able }: Unable) => [
    `The students have lottery numbers, which ${method} would ignore.`,
    useOr(able, "leave the numbers out"),
  ],
  "promise-against-priority": (
    params: { lottery: string; schools: readonly string[]; proven: boolean },
    set = setOption,
  ) => {
    const { lottery, schools, proven } = params;
    const shown = schools.slice(0, ROWS_SHOWN).map(quote);
    const more = schools.length > ROWS_SHOWN ? [`${schools.length - ROWS_SHOWN} more`] : [];
    return [
      `${noAllocation(proven)} everyone's seat in ${lottery}, or a better one, and passes over nobody with priority or a right to a reserved seat.${shown.length > 0 ? ` The conflict shows at ${listWith("and", [...shown, ...more])}.` : ""}`,
      `${lottery === "da-stb" ? "Leave that promise out" : "Promise no worse than da-stb, which keeps priority"}. Or ${set("waivePriorities")}.`,
    ];
  },
  "floors-against-rules": ({ rules, lottery }: Pick<Unkept, "rules"> & { lottery: string }) => [
    `No allocation was found that keeps ${listRules(rules)}, and also gives everyone their seat in ${lottery}.`,
    `Lower a minimum, add seats, or remove a fixed or guaranteed school. Or leave that promise out.`,
  ],
  "length-unknown": ({ levels }: { levels: readonly string[] }) => [
    `A seat may depend on a complete list, and its length is not known for ${levels.length > 1 ? "the levels" : "the level"} ${quoteAll(levels)}.`,
    "Give the number of schools in a complete list, for everyone or by level.",
  ],
  "method-cannot-keep": (params: Unkept & { able: readonly string[] }) => [
    `${cannotKeep(params)}.`,
    params.able.length > 0 ? `Use ${listWith("or", params.able)}.` : "Leave it out.",
  ],
} satisfies Catalogue<ProblemWords>;
