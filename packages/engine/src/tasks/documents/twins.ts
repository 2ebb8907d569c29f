import type { Student } from "../../model/input.js";
import { studentsSharing } from "../../model/wish-sets.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import { twinsRuleOfResult } from "../../solve/runner/versions.js";
import type { Decided, Roll } from "./roll.js";

/** By twin, the others of a set that was kept together. */
export function twinsOf({ input, result }: Decided, roll: Roll): Map<Student, Student[]> {
  const twinsRule = twinsRuleOfResult(result.summary);
  const students = keepsTwins({ twinsRule }) ? input.students : [];
  return new Map(
    studentsSharing(students, "twins")
      .map((rows) => rows.map((row) => students[row]))
      .filter((set) => new Set(set.map((twin) => roll.placeOf(twin).school)).size === 1)
      .flatMap((set) => set.map((twin) => [twin, set.filter((other) => other !== twin)])),
  );
}
