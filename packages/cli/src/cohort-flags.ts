import type { CohortOptions, InputProblem } from "@schoolmatch/engine";
import type { OptionTable, OptionValues } from "@schoolmatch/engine/private/options";
import {
  COHORT_OPTIONS,
  checkOptions,
  option,
  splitOptions,
  TEXT,
} from "@schoolmatch/engine/private/options";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { addFlags } from "./flags.js";
import { commandProblem } from "./problems.js";

// In a study, `--list-length` asks what if.
const { preset, demand, listLength: _, ...shape } = COHORT_OPTIONS;
const COHORT_FLAGS = {
  preset,
  demand: { ...demand, rule: TEXT },
  levels: option({
    rule: TEXT,
    flag: "--levels <file>",
    help: () => "with --demand: level, students, list_length",
  }),
  ...shape,
} satisfies OptionTable;

export interface CohortFlags extends OptionValues<typeof COHORT_FLAGS> {}

export function addCohortFlags(command: Command, heading: string): Command {
  return addFlags(command.optionsGroup(heading), COHORT_FLAGS);
}

export function splitCohortFlags<Flags extends CohortFlags>(
  flags: Flags,
): [CohortFlags, Omit<Flags, keyof CohortFlags>] {
  return splitOptions(flags, COHORT_FLAGS);
}

export async function loadCohort(
  { demand, levels, ...shape }: CohortFlags,
  flagProblems: readonly InputProblem[],
): Promise<CohortOptions> {
  const problems = [...flagProblems, ...checkOptions(shape, COHORT_OPTIONS)];
  if (levels !== undefined && demand === undefined)
    problems.push(commandProblem({ option: "levels", code: "levels-without-demand", params: {} }));
  throwIfAny(problems);
  if (demand === undefined) return shape;
  const { loadDemand } = await import("./load.js");
  return { ...shape, demand: await loadDemand(demand, levels) };
}
