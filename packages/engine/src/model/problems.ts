import type { Catalogue, Location, Message, MessageIn, ProblemWords } from "../base/message.js";
import { say } from "../base/message.js";
import { FILE_PROBLEMS } from "../locales/en/messages/file-problems.js";
import { INPUT_PROBLEMS } from "../locales/en/messages/input-problems.js";
import { OPTION_PROBLEMS } from "../locales/en/messages/option-problems.js";
import { RULE_PROBLEMS } from "../locales/en/messages/rule-problems.js";
import { SCHOOL_PROBLEMS } from "../locales/en/messages/school-problems.js";
import { SHEET_PROBLEMS } from "../locales/en/messages/sheet-problems.js";
import { SPELLING_PROBLEMS } from "../locales/en/messages/spelling-problems.js";
import { TABLE_PROBLEMS } from "../locales/en/messages/table-problems.js";
import { TASK_PROBLEMS } from "../locales/en/messages/task-problems.js";
import { UPDATE_PROBLEMS } from "../locales/en/messages/update-texts.js";
import type { InputProblem } from "./input-error.js";
import { MAX_PROBLEMS } from "./limits.js";

export type ProblemMaker<Entries> = (problem: Location & MessageIn<Entries>) => InputProblem;

/** Gives a code with its parameters the `cause` and `remedy` that a catalogue has for it. */
export function problemsFrom<Entries extends Catalogue<ProblemWords>>(
  catalogue: Entries,
): ProblemMaker<Entries> {
  return (problem) => {
    const [cause, remedy] = say(catalogue, problem) as ProblemWords;
    return { ...(problem as Location & Message), cause, remedy };
  };
}

// One for each catalogue, so that the widget carries no words for what it cannot do.
export const inputProblem: ProblemMaker<typeof INPUT_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(INPUT_PROBLEMS);
export const schoolProblem: ProblemMaker<typeof SCHOOL_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(SCHOOL_PROBLEMS);
export const ruleProblem: ProblemMaker<typeof RULE_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(RULE_PROBLEMS);
export const spellingProblem: ProblemMaker<typeof SPELLING_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(SPELLING_PROBLEMS);
export const optionProblem: ProblemMaker<typeof OPTION_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(OPTION_PROBLEMS);
export const taskProblem: ProblemMaker<typeof TASK_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(TASK_PROBLEMS);
export const updateProblem: ProblemMaker<typeof UPDATE_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(UPDATE_PROBLEMS);
export const sheetProblem: ProblemMaker<typeof SHEET_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(SHEET_PROBLEMS);
export const fileProblem: ProblemMaker<typeof FILE_PROBLEMS & typeof TABLE_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(/* @__PURE__ */ Object.assign({}, FILE_PROBLEMS, TABLE_PROBLEMS));

/** Keeps problems up to a limit, and counts the rest. */
export class ProblemList {
  private readonly kept: InputProblem[] = [];
  private leftOut = 0;

  add(problem: InputProblem): void {
    if (this.kept.length < MAX_PROBLEMS) this.kept.push(problem);
    else this.leftOut++;
  }

  all(): InputProblem[] {
    if (this.leftOut === 0) return this.kept;
    return [
      ...this.kept,
      schoolProblem({ code: "more-problems", params: { count: this.leftOut } }),
    ];
  }
}
