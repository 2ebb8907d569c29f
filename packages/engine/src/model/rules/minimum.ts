import { seen } from "../../base/seen.js";
import type { School } from "../input.js";
import type { Rule } from "./rule.js";
import { checkSeatCounts } from "./seat-counts.js";

/** A school has no students, or at least its minimum. */
export const minimum: Rule = {
  name: "minimum",
  schoolField: "minimum",
  isGiven: ({ schools }) => schools.some(({ minimum = 0 }) => minimum > 1),
  checkRecord(school: School & { minimum: number }, report, checker) {
    const { id, minimum, capacity: seats } = school;
    if (checkSeatCounts(school, "minimum", [minimum], report, checker) && minimum > seats)
      report({ code: "minimum-above-capacity", params: { school: seen(id), minimum, seats } });
  },
  compile: ({ market, schools }) => ({
    minimum: market.capacity.map((_, school) => {
      const least = schools[school]?.minimum ?? 0;
      return least > 1 ? Math.min(least, market.studentCount + 1) : 0;
    }),
  }),
};
