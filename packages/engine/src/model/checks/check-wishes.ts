import { seen } from "../../base/seen.js";
import type { Student } from "../input.js";
import { MAX_SET_SIZE } from "../limits.js";
import { claimOf } from "../open-choices.js";
import { studentsSharing } from "../wish-sets.js";
import type { Checker } from "./checker.js";

export function checkWishes(checker: Checker): void {
  const { students } = checker.input;
  for (const wish of ["twins", "friends"] as const) {
    if (!checker.mayHave(wish)) continue;
    for (const set of studentsSharing(students, wish)) {
      const report = checker.reporter("students", set[set.length - 1]);
      const label = seen(students[set[0]][wish]);
      if (set.length > MAX_SET_SIZE) {
        report({
          code: "set-too-large",
          params: { wish, label, size: set.length, most: MAX_SET_SIZE },
        });
      } else if (wish === "twins" && !shareAChoice(set.map((twin) => students[twin]))) {
        const first = checker.placeOf("students", set[0]);
        report({ code: "twins-without-common-choice", params: { label, first } });
      }
    }
  }
}

/**
 * Lists that are no lists are reported elsewhere, as are twins with a fixed or guaranteed school. Twins who
 * list nothing stay unplaced together.
 */
function shareAChoice(twins: readonly Student[]): boolean {
  if (twins.some(claimOf)) return true;
  const lists = twins.map(({ choices }) => choices);
  if (lists.some((list) => !Array.isArray(list)) || lists.every((list) => list.length === 0))
    return true;
  return lists[0].some((school) => lists.every((list) => list.includes(school)));
}
