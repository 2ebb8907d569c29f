import { quote } from "../base/text.js";
import type { Checker } from "./checker.js";

export function checkPriorities(checker: Checker): void {
  const priorities = checker.input.priorities ?? [];
  const firstRows = new Map<string, Map<string, number>>();
  priorities.forEach(({ school, student, priority }, index) => {
    const report = checker.reporter("priorities", index);
    if (!checker.findSchool(school)) {
      report(`The school ${quote(school)} is not known.`, checker.remedyForUnknownSchool(school));
    }
    if (typeof student !== "string" || student === "") {
      report(
        `The student is ${student === "" ? "empty" : quote(student)}.`,
        "Give their id, as text.",
      );
    }
    if (!Number.isFinite(priority)) {
      report(`The priority is ${quote(priority)}.`, "Give a number; a lower one is stronger.");
      return;
    }
    const rowsAtSchool = firstRows.get(school) ?? new Map<string, number>();
    firstRows.set(school, rowsAtSchool);
    const first = rowsAtSchool.get(student);
    if (first === undefined) rowsAtSchool.set(student, index);
    else if (priorities[first].priority !== priority) {
      const earlier = checker.nameOf("priorities", first);
      report(
        `Student ${quote(student)} has another priority at ${quote(school)} in ${earlier}.`,
        "Keep one of the two.",
      );
    }
  });
}
