import type { InputProblem } from "@schoolmatch/engine";
import type { ReadError } from "@schoolmatch/engine/formats";
import { briefProblems, explainingWarnings } from "@schoolmatch/engine/private/problems";
import { transferHandlers } from "comlink";
import { withPageHints } from "./input/hints.js";
import { pageProblem } from "./problems.js";

/** Comlink passes on only an error's message. This keeps the problems of an `InputError`, on both sides. */
export function keepProblemsInErrors(): void {
  const standard = transferHandlers.get("throw");
  if (!standard) return;
  transferHandlers.set("throw", {
    canHandle: standard.canHandle,
    serialize: (thrown) => [problemsOf((thrown as { value: unknown }).value), []],
    deserialize(problems) {
      throw Object.assign(new Error("The work failed."), { problems });
    },
  });
}

/** The first problem of a file that could not be read tells how it was read. */
export interface ShownProblem extends InputProblem {
  readonly understood?: readonly string[];
  readonly warnings?: readonly string[];
}

export function problemsOf(error: unknown): readonly ShownProblem[] {
  const { problems, message, understood } = error as Partial<ReadError>;
  if (!problems)
    return [pageProblem({ code: "work-failed", params: { reason: message ?? String(error) } })];
  if (!understood) return problems;
  const [first, ...others] = briefProblems(problems);
  return [
    {
      ...first,
      understood: understood.sentences,
      warnings: explainingWarnings(withPageHints(error as ReadError)),
    },
    ...others,
  ];
}
