import { isText } from "../../base/rule.js";
import { seen } from "../../base/seen.js";
import type { Student } from "../input.js";
import { admitsLevel } from "../levels.js";
import { NONE } from "../market.js";
import { claimOf } from "../open-choices.js";
import type { Rule } from "./rule.js";

/** A student is placed at one school, before anything else. */
export const fixedSchool: Rule = {
  ...claimBy("fixedSchool"),
  compile: ({ students }) => ({
    pinned: [...students.keys()].filter((student) => students[student].fixedSchool),
  }),
};

/** A student never does worse than one school. A fixed school is a claim too, and counts in its place. */
export const guaranteedSchool: Rule = {
  ...claimBy("guaranteedSchool"),
  compile: ({ students, schoolNumber }) => ({
    claim: Int32Array.from(students, (student) => schoolNumber.get(claimOf(student) ?? "") ?? NONE),
  }),
};

function claimBy(field: "fixedSchool" | "guaranteedSchool"): Rule {
  return {
    name: field,
    studentField: field,
    changesLists: true,
    isGiven: ({ students }) => students.some((student) => student[field]),
    checkRecord({ id, level, [field]: name }: Student, report, checker) {
      if (!isText(name) || name === "") return;
      const school = checker.findSchool(name);
      const claim = { student: seen(id), field };
      if (!school) {
        const params = { ...claim, ...checker.unknownSchool(name) };
        report({ code: "rule-of-unknown-school", params });
      } else if (isText(level) && !admitsLevel(school, level)) {
        const params = { ...claim, school: name, level, admitted: school.levels?.map(seen) ?? [] };
        report({ code: "claim-of-other-level", params });
      }
    },
  };
}
