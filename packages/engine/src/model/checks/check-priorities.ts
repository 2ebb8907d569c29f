import { seen } from "../../base/seen.js";
import type { Checker } from "./checker.js";

export function checkPriorities(checker: Checker): void {
  const priorities = checker.input.priorities ?? [];

  const firstRows = new Map<string, Map<string, number>>();
  priorities.forEach(({ school, student, priority }, index) => {
    const report = checker.reporter("priorities", index);
    if (!checker.findSchool(school)) {
      report({ code: "unknown-school", params: checker.unknownSchool(school) });
    }
    if (typeof student !== "string" || student === "") {
      report({ code: "priority-without-student", params: { value: seen(student) } });
    }
    if (!Number.isFinite(priority)) {
      report({ code: "bad-priority", params: { value: seen(priority) } });
      return;
    }
    const rowsAtSchool = firstRows.get(school) ?? new Map<string, number>();
    firstRows.set(school, rowsAtSchool);
    const first = rowsAtSchool.get(student);
    if (first === undefined) rowsAtSchool.set(student, index);
    else if (priorities[first].priority !== priority) {
      report({
        code: "conflicting-priority",
        params: {
          student: seen(student),
          school: seen(school),
          first: checker.placeOf("priorities", first),
        },
      });
    }
  });
}
