import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { type GenerateOptions, generate } from "@schoolmatch/engine";
import {
  prioritiesCsv,
  schoolsCsv,
  studentsCsv,
  type WriteOptions,
} from "@schoolmatch/engine/formats";
import { checkOptions, GENERATE_OPTIONS, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import { refuse, throwIfAny } from "@schoolmatch/engine/private/problems";
import { countOf } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { addCohortFlags, type CohortFlags, loadCohort, splitCohortFlags } from "../cohort-flags.js";
import { checkOutputs } from "../files/check-outputs.js";
import { addOverwriteFlag, keepTables, type OverwriteFlag } from "../files/kept-files.js";
import { describeSystemError } from "../files/system-error.js";
import { writeFiles } from "../files/write-files.js";
import { addFlags } from "../flags.js";
import { commandProblem } from "../problems.js";
import { print, wrap } from "../terminal/text.js";

interface Flags
  extends CohortFlags,
    WriteOptions,
    OverwriteFlag,
    Pick<GenerateOptions, "seed" | "listLength"> {
  readonly out: string;
}

export function addGenerate(program: Command): void {
  const command = program
    .command("generate")
    .description(
      "write a synthetic cohort as schools.csv, students.csv and, with classes, priorities.csv",
    )
    .requiredOption("--out <folder>", "where to write them");
  const { seed, listLength } = GENERATE_OPTIONS;
  addCohortFlags(addFlags(addOverwriteFlag(command), { ...WRITE_OPTIONS, seed }), "The cohort:");
  addFlags(command, { listLength }).action(runGenerate);
}

async function runGenerate(flags: Flags): Promise<void> {
  const [cohortFlags, { out, csvSeparator, overwrite, ...options }] = splitCohortFlags(flags);
  const problems = [
    ...checkOptions(options, GENERATE_OPTIONS),
    ...checkOptions({ csvSeparator }, WRITE_OPTIONS),
  ];
  const cohort = generate({
    ...(await loadCohort(cohortFlags, problems)),
    ...options,
  });
  try {
    mkdirSync(out, { recursive: true });
  } catch (error) {
    const params = { path: out, reason: describeSystemError(error) };
    refuse(commandProblem({ option: "out", code: "no-folder", params }));
  }
  const files = [
    { path: join(out, "schools.csv"), content: schoolsCsv(cohort, { csvSeparator }) },
    { path: join(out, "students.csv"), content: studentsCsv(cohort, { csvSeparator }) },
  ];
  // The classes of an earlier cohort would fit the ids of this one, so they must not stay beside it.
  const priorities = join(out, "priorities.csv");
  if (cohort.priorities || existsSync(priorities))
    files.push({ path: priorities, content: prioritiesCsv(cohort, { csvSeparator }) });
  throwIfAny(
    files.flatMap(({ path }) => checkOutputs({ out: path }, [flags.demand, flags.levels])),
  );
  keepTables(files, { overwrite });
  writeFiles(files);
  const size = `${countOf(cohort.students.length, "synthetic student")} and ${countOf(cohort.schools.length, "school")}`;
  const paths = files.map(({ path }) => path);
  print(
    wrap(
      `Wrote ${paths.slice(0, -1).join(", ")} and ${paths.at(-1)}: ${size}, from seed ${cohort.seed}.`,
    ),
  );
}
