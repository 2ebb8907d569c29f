import { availableParallelism } from "node:os";
import type { AllocateOptions, CohortOptions, Input } from "@schoolmatch/engine";
import type { Option } from "@schoolmatch/engine/private/options";
import { checkOptions, option, wholeNumber } from "@schoolmatch/engine/private/options";
import type { SeriesOptions, Workforce } from "@schoolmatch/engine/private/studies";
import { formatCount } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { addCohortFlags, type CohortFlags, loadCohort, splitCohortFlags } from "./cohort-flags.js";
import { checkOutputs } from "./files/check-outputs.js";
import { addFlags, addInputFlags } from "./flags.js";
import { type InputFlags, inputPaths, splitInputFlags } from "./input-flags.js";
import type { RunChecks } from "./load.js";
import { commandProblem } from "./problems.js";
import { watched } from "./terminal/progress.js";
import { printWarnings } from "./terminal/text.js";
import { QUEUE_VARIABLE, type QueueFlag, readAddress } from "./work/address.js";
import { type ClosableWorkforce, Threads } from "./work/threads.js";

export interface WorkFlags {
  readonly threads?: number;
  readonly queue?: QueueFlag;
}

export interface StudyFlags
  extends InputFlags,
    CohortFlags,
    WorkFlags,
    Pick<AllocateOptions, "start"> {
  readonly json?: boolean;
}

export const THREADS: Option<number> = option({
  rule: wholeNumber(1, 1024),
  flag: "--threads <n>",
  help: () => "the result is the same on any number (default: all cores)",
});

export function addStudyFlags(command: Command): Command {
  addCohortFlags(addInputFlags(command), "Or generated cohorts:");
  return addFlags(command.optionsGroup("Where the work is done:"), { threads: THREADS })
    .option(
      "--queue [redis://…]",
      `hand it to schoolmatch workers; the students' lists pass through that server, without their ids (alone: the address in ${QUEUE_VARIABLE})`,
    )
    .optionsGroup("Output:")
    .option("--json", "print JSON in place of the tables");
}

/** Gives the input or the cohort, and the flags that are options of the study. */
export async function loadStudy<Flags extends StudyFlags>(
  { threads, queue, json: _, ...flags }: Flags,
  checks: RunChecks,
): Promise<[Input | CohortOptions, Omit<Flags, keyof StudyFlags>]> {
  const [inputFlags, others] = splitInputFlags(flags);
  const [cohortFlags, rest] = splitCohortFlags(others as CohortFlags);
  const options = rest as Omit<Flags, keyof StudyFlags>;
  const problems = [...(checks.problems ?? []), ...checkOptions({ threads }, { threads: THREADS })];
  if (threads !== undefined && queue !== undefined) {
    problems.push(commandProblem({ option: "threads", code: "threads-beside-queue", params: {} }));
  }
  if (inputPaths(inputFlags).length === 0) {
    const outputProblems = checkOutputs(checks.outputs ?? {}, [
      cohortFlags.demand,
      cohortFlags.levels,
    ]);
    return [
      await loadCohort(cohortFlags, [
        ...problems,
        ...checkOptions(options, checks.table),
        ...outputProblems,
      ]),
      options,
    ];
  }
  for (const option of Object.keys(cohortFlags))
    problems.push(commandProblem({ option, code: "cohort-beside-files", params: {} }));
  // A generated city needs no reader.
  const { loadRun } = await import("./load.js");
  return loadRun(inputFlags, options, { ...checks, problems });
}

export function threadCount({ threads }: WorkFlags): number {
  return threads ?? availableParallelism();
}

/** Runs a study on threads or a queue, with progress and the time left. Ctrl-C keeps the finished runs. */
export async function conductWatched<Result extends { readonly warnings: readonly string[] }>(
  flags: WorkFlags,
  conduct: (workforce: Workforce, control: SeriesOptions) => Promise<Result>,
): Promise<Result> {
  const workforce = await openWorkforce(flags);
  const close = (): Promise<void> => workforce.close();
  let first: { time: number; done: number } | undefined;
  let cutShort = false;
  const result = await watched(
    ({ signal, update }) =>
      conduct(workforce, {
        signal,
        onProgress({ done, total }) {
          first ??= { time: performance.now(), done };
          cutShort = done < total;
          const seconds =
            ((performance.now() - first.time) * (total - done)) / (done - first.done) / 1000;
          update(
            done / total,
            `${formatCount(done)} of ${formatCount(total)} runs${Number.isFinite(seconds) ? `, ${duration(seconds)} left` : ""}`,
          );
        },
      }).finally(close),
    // Threads end with the program, but a server keeps what it was sent.
    flags.queue === undefined ? undefined : close,
  );
  printWarnings([
    ...result.warnings,
    ...(cutShort
      ? ["The study was cut short. These figures are from the runs that it finished."]
      : []),
  ]);
  return result;
}

async function openWorkforce(flags: WorkFlags): Promise<ClosableWorkforce> {
  if (flags.queue === undefined) return new Threads(threadCount(flags)).startFirst();
  const address = readAddress(flags.queue);
  return (await import("./work/queue.js")).QueueWorkforce.open(address);
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
