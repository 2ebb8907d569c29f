import { seen } from "../base/seen.js";
import type { Checker } from "./checker.js";
import { MAX_SET_SIZE } from "./limits.js";
import { studentsSharing } from "./wish-sets.js";

export function checkWishes(checker: Checker): void {
  const { students } = checker.input;
  for (const wish of ["twins", "friends"] as const) {
    for (const set of studentsSharing(students, wish)) {
      const report = checker.reporter("students", set[set.length - 1]);
      const label = seen(students[set[0]][wish]);
      if (set.length > MAX_SET_SIZE) {
        report({
          code: "set-too-large",
          params: { wish, label, size: set.length, most: MAX_SET_SIZE },
        });
      } else if (wish === "twins" && !shareAChoice(set.map((twin) => students[twin].choices))) {
        const first = checker.placeOf("students", set[0]);
        report({ code: "twins-without-common-choice", params: { label, first } });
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
