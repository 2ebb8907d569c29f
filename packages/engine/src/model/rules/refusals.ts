import { isListOf, isText } from "../../base/rule.js";
import { seen, seenWithContent } from "../../base/seen.js";
import type { Student } from "../input.js";
import type { Rule } from "./rule.js";

/** Some schools will not take a student. */
export const refusedBy: Rule = {
  name: "refusedBy",
  studentField: "refusedBy",
  changesLists: true,
  isGiven: ({ students }) => students.some(({ refusedBy }) => refusedBy?.length),
  checkRecord({ id, refusedBy }: Student, report, checker) {
    if (!isListOf(refusedBy, isText))
      return report({ code: "bad-refusals", params: { value: seenWithContent(refusedBy) } });
    for (const name of refusedBy.filter((one) => !checker.findSchool(one))) {
      const params = {
        student: seen(id),
        field: "refusedBy" as const,
        ...checker.unknownSchool(name),
      };
      report({ code: "rule-of-unknown-school", params });
    }
  },
};

/** A school that has rows in the priorities takes only the students in them. */
export const onlyRanked: Rule = {
  name: "onlyRanked",
  changesLists: true,
  isGiven: ({ priorities }, options) => Boolean(options.onlyRanked && priorities?.length),
  warnings: ({ priorities }, options) =>
    options.onlyRanked && !priorities?.length
      ? [{ code: "only-ranked-without-priorities", params: {} }]
      : [],
};
