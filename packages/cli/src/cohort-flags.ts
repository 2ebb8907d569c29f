import type { CohortOptions, InputProblem } from "@schoolmatch/engine";
import { readDemand } from "@schoolmatch/engine/formats";
import { COHORT_RULES, checkOptions, throwIfAny } from "@schoolmatch/engine/private/checks";
import type { Command } from "commander";
import { readFile } from "./files/read-file.js";
import { number, numbersByName } from "./flags.js";
import { printWarnings } from "./terminal/text.js";

export interface CohortFlags extends Omit<CohortOptions, "demand" | "listLength"> {
  readonly demand?: string;
  readonly levels?: string;
}

export function addCohortFlags(command: Command, heading: string): Command {
  return command
    .optionsGroup(heading)
    .option(
      "--preset <amsterdam|paper>",
      "a synthetic city with 2025's totals (default), or the 2016 paper's generator",
    )
    .option(
      "--demand <file>",
      "counts to fit: school, capacity, levels, first_choices, second_choices, third_choices",
    )
    .option("--levels <file>", "with --demand: level, students, list_length")
    .option("--scale <n>", "multiply the students and all seats", number)
    .option(
      "--priority-share <share>",
      "students with priority at their first choice (default: 0.027)",
      number,
    )
    .option("--twins <share>", "students who are one of twins, such as 0.02", number)
    .option("--friends <share>", "students who are one of a pair of friends", number)
    .option("--groups <a=1,b=3>", "groups and their relative sizes", numbersByName);
}

export function splitCohortFlags<Flags extends CohortFlags>(
  flags: Flags,
): [CohortFlags, Omit<Flags, keyof CohortFlags>] {
  const { preset, demand, levels, scale, priorityShare, twins, friends, groups, ...rest } = flags;
  return [{ preset, demand, levels, scale, priorityShare, twins, friends, groups }, rest];
}

export async function loadCohort(
  { demand, levels, ...shape }: CohortFlags,
  flagProblems: readonly InputProblem[],
): Promise<CohortOptions> {
  const alone = levels !== undefined && demand === undefined;
  throwIfAny([
    ...flagProblems,
    ...checkOptions(shape, COHORT_RULES),
    ...(alone
      ? [
          {
            option: "levels",
            cause: "There is no demand to go with them.",
            remedy: "Add --demand.",
          },
        ]
      : []),
  ]);
  if (demand === undefined) return shape;
  const read = await readDemand({
    demand: readFile(demand),
    levels: levels === undefined || levels === demand ? undefined : readFile(levels),
  });
  printWarnings(read.warnings);
  return { ...shape, demand: read.demand };
}
