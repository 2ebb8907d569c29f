import type { InputProblem } from "@schoolmatch/engine";
import { transferHandlers } from "comlink";
import { pageProblem } from "./problems.js";

/** Comlink passes on only an error's message. This keeps the problems of an `InputError`, on both sides. */
export function keepProblemsInErrors(): void {
  const standard = transferHandlers.get("throw");
  if (!standard) return;
  transferHandlers.set("throw", {
    canHandle: standard.canHandle,
    serialize: (thrown) => [problemsOf((thrown as { value: unknown }).value), []],
    deserialize(problems: unknown) {
      const [{ cause }] = problems as InputProblem[];
      throw Object.assign(new Error(cause), { problems });
    },
  });
}

export function problemsOf(error: unknown): readonly InputProblem[] {
  const { problems, message } = error as { problems?: InputProblem[]; message?: string };
  return (
    problems ?? [pageProblem({ code: "work-failed", params: { reason: message ?? String(error) } })]
  );
}
