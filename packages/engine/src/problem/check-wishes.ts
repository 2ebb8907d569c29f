import { quote } from "../base/text.js";
import type { Checker } from "./checker.js";
import { MAX_SET_SIZE } from "./limits.js";
import { studentsSharing } from "./wish-sets.js";

export function checkWishes(checker: Checker): void {
  const { students } = checker.input;
  for (const label of ["twins", "friends"] as const) {
    for (const set of studentsSharing(students, label)) {
      const report = checker.reporter("students", set[set.length - 1]);
      const name = quote(students[set[0]][label]);
      if (set.length > MAX_SET_SIZE) {
        report(
          `${set.length} students share the ${label} label ${name}.`,
          `Give each set a label of its own, for at most ${MAX_SET_SIZE} students.`,
        );
      } else if (label === "twins" && !shareAChoice(set.map((twin) => students[twin].choices))) {
        report(
          `The twins ${name}, first in ${checker.nameOf("students", set[0])}, have no choice in common.`,
          "Add a school to all their lists, or remove the label.",
        );
      }
    }
  }
}

/** Lists that are no lists are reported elsewhere, and twins who list nothing stay unplaced together. */
function shareAChoice(lists: readonly (readonly string[])[]): boolean {
  if (lists.some((list) => !Array.isArray(list)) || lists.every((list) => list.length === 0))
    return true;
  return lists[0].some((school) => lists.every((list) => list.includes(school)));
}
