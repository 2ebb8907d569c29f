import type { Warning } from "../locales/warnings.js";
import type { Input } from "./input.js";
import type { Positions } from "./market.js";
import type { Model } from "./model.js";
import { type Numbered, numberInput } from "./numbered.js";
import { compilePriorities, priorityWarnings } from "./priority.js";
import { studentsSharing } from "./wish-sets.js";

/** A checked input: its model, with the records that give the numbers their names. */
export interface Problem extends Model, Numbered {
  readonly warnings: readonly Warning[];
  /** Set in what an update leaves to decide. Moving a student from their published place then has a cost. */
  readonly published?: { readonly stays: Positions; readonly isLate: Uint8Array };
}

/** Without admission rules, unless `numbered` has them. */
export function buildPlainProblem(input: Input, numbered: Numbered = numberInput(input)): Problem {
  return {
    ...numbered,
    ...compilePriorities(input, numbered),
    twins: studentsSharing(numbered.students, "twins"),
    friends: studentsSharing(numbered.students, "friends"),
    warnings: priorityWarnings(input, numbered),
  };
}
