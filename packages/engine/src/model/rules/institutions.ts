import { isText } from "../../base/rule.js";
import { seen } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import type { School } from "../input.js";
import { NONE } from "../market.js";
import { type Rule, reporterOf } from "./rule.js";
import { checkSeatCounts } from "./seat-counts.js";

/** The departments of an institution share its seats. */
export const institutionCapacity: Rule = {
  name: "institutionCapacity",
  schoolField: "institutionCapacity",
  isGiven: ({ schools }) => schools.some((school) => school.institutionCapacity !== undefined),

  checkRecord(school: School, report, checker) {
    checkSeatCounts(school, "institutionCapacity", [school.institutionCapacity], report, checker);
    if (!isText(school.institution) || school.institution.trim() === "")
      report({ code: "capacity-without-institution", params: { school: seen(school.id) } });
  },

  checkWhole(checker) {
    const { schools } = checker.input;
    const firstOf = new Map<string, number>();
    schools.forEach(({ institution, institutionCapacity: seats = null }, index) => {
      if (!institution?.trim()) return;
      const first = firstOf.get(foldName(institution)) ?? index;
      firstOf.set(foldName(institution), first);
      const firstSeats = schools[first].institutionCapacity ?? null;
      if (seats === firstSeats) return;
      const params = { institution, seats, firstSeats, first: checker.placeOf("schools", first) };
      reporterOf(checker, "schools", index)({ code: "conflicting-institution-capacity", params });
    });
  },

  compile({ market, schools }) {
    const byName = new Map<string, { name: string; seats: number; departments: number[] }>();
    schools.forEach(({ institution: name = "", institutionCapacity }, school) => {
      if (institutionCapacity === undefined) return;
      const seats = Math.min(institutionCapacity, market.studentCount + 1);
      if (!byName.has(foldName(name))) byName.set(foldName(name), { name, seats, departments: [] });
      byName.get(foldName(name))?.departments.push(school);
    });
    const institutions = [...byName.values()];
    const institutionOf = new Int32Array(schools.length + 1).fill(NONE);
    institutions.forEach(({ departments }, institution) => {
      for (const school of departments) institutionOf[school] = institution;
    });
    return { institutions, institutionOf };
  },
};
