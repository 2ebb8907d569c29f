import { InputError, type InputProblem } from "@schoolmatch/engine";
import {
  briefProblems,
  describeProblem,
  withOptionsSetBy,
  withRemedy,
} from "@schoolmatch/engine/private/problems";
import { countOf } from "@schoolmatch/engine/private/words";
import { CommanderError } from "commander";
import { describeSystemError } from "./files/system-error.js";
import { flagOf } from "./flags.js";
import { COMMAND_REMEDIES, METHOD_REMEDIES } from "./remedies.js";
import { printError } from "./terminal/text.js";

export const EXIT_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** Ends every failure in plain words and an exit code, never in a stack trace. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else if (error instanceof InputError) {
    for (const problem of briefProblems(error.problems))
      printError(describeProblem(inFlags(problem)));
    if (error.problems.length > 1)
      console.error(`${countOf(error.problems.length, "problem")} in all.`);
    process.exitCode = EXIT_BAD_INPUT;
  } else {
    printError(error instanceof Error ? error.message : String(error));
    process.exitCode = EXIT_FAILED;
  }
}

/** Files are written before anything is printed, so a reader that goes away costs no result. */
export function watchOutputStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error) => {
    if (process.exitCode !== EXIT_FAILED)
      printError(`Could not print all output: ${describeSystemError(error)}.`);
    process.exitCode = EXIT_FAILED;
  });
}

function addFlag(option: string, value?: string): string {
  return `add ${flagOf(option)}${value ? ` ${value}` : ""}`;
}

function inFlags(found: InputProblem): InputProblem {
  const problem = withRemedy(withOptionsSetBy(found, addFlag), METHOD_REMEDIES);
  const { option, file } = problem;
  // The flags for reading mend only what was read from a file.
  if (option === undefined)
    return file === undefined ? problem : withRemedy(problem, COMMAND_REMEDIES);
  return { ...problem, option: flagOf(option) };
}
