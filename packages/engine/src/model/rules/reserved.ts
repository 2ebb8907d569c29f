import { isObject } from "../../base/rule.js";
import { seen, seenWithContent } from "../../base/seen.js";
import { compareText } from "../../base/text.js";
import type { Checker } from "../checks/checker.js";
import type { School } from "../input.js";
import { MAX_GROUPS, MAX_RESERVES } from "../limits.js";
import { NONE } from "../market.js";
import type { Numbered } from "../numbered.js";
import { ruleProblem } from "../problems.js";
import { foldGroup, type Rules } from "./compiled.js";
import { type Rule, reporterOf } from "./rule.js";
import { checkSeatCounts } from "./seat-counts.js";

/** The students of a group go first for some of a school's seats. */
export const reserved: Rule = {
  name: "reserved",
  schoolField: "reserved",
  isGiven: ({ schools }) =>
    schools.some(({ reserved = {} }) => Object.values(reserved).some(Boolean)),

  checkRecord(school: School, report, checker) {
    const { reserved, id, capacity: seats } = school;
    const groups = isObject(reserved) && !Array.isArray(reserved) ? Object.keys(reserved) : [""];
    const keys = new Set(groups.map(foldGroup));
    if (keys.has("") || keys.size < groups.length)
      return report({ code: "bad-reserved", params: { value: seenWithContent(reserved) } });
    if (!checkSeatCounts(school, "reserved", Object.values(reserved ?? {}), report, checker))
      return;
    const params = { school: seen(id), reserved: reservedAt(school), seats };
    if (params.reserved > seats) report({ code: "reserved-above-capacity", params });
  },

  checkWhole(checker) {
    const groups = groupsOf(checker.input.schools).map(foldGroup);
    for (const [of, count, most] of [
      ["groups", new Set(groups).size, MAX_GROUPS],
      ["reservations", groups.length, MAX_RESERVES],
    ] as const) {
      const fault = { code: "too-many-reserves", params: { of, count, most } } as const;
      if (count > most) checker.problems.add(ruleProblem({ path: "schools", ...fault }));
    }
    if (groups.length > 0) checkOneGroupEach(checker, new Set(groups));
  },

  warnings({ schools, students }) {
    const reservedFor = [...new Set(groupsOf(schools))].sort();
    if (reservedFor.length === 0) return [];
    const held = new Set([...new Set(students.flatMap(({ group }) => group || []))].map(foldGroup));
    return reservedFor
      .filter((group) => !held.has(foldGroup(group)))
      .map((group) => ({ code: "reserved-for-nobody", params: { group } }));
  },

  compile: (numbered) => ({
    ...numberReserves(numbered),
    unreserved: Int32Array.from(numbered.schools, (school) =>
      Math.min(school.capacity - reservedAt(school), numbered.market.studentCount + 1),
    ),
  }),
};

/** As each school spells them. */
export function groupsOf(schools: readonly School[]): string[] {
  return schools.flatMap(({ reserved = {} }) => Object.keys(reserved));
}

function reservedAt({ reserved = {} }: School): number {
  return Object.values(reserved).reduce((sum, seats) => sum + seats, 0);
}

/** `a|b` would be a third group, without the seats of either. */
function checkOneGroupEach(checker: Checker, groups: ReadonlySet<string>): void {
  checker.input.students.forEach(({ id, group: label }, index) => {
    const parts = label?.split(/[|;,+/&]/) ?? [];
    if (!label || parts.length < 2 || groups.has(foldGroup(label))) return;
    const group = parts.find((part) => groups.has(foldGroup(part)))?.trim();
    const report = reporterOf(checker, "students", index);
    if (group) report({ code: "several-groups", params: { student: id, label, group } });
  });
}

function numberReserves({
  schools,
  students,
  market,
}: Numbered): Pick<Rules, "reserves" | "groups" | "groupOf"> {
  const spellings = new Map(groupsOf(schools).map((group) => [foldGroup(group), group]));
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
