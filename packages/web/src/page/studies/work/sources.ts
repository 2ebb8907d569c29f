import {
  type CohortOptions,
  generate,
  type Input,
  InputError,
  type InputProblem,
} from "@schoolmatch/engine";
import { readDemand } from "@schoolmatch/engine/formats";
import type { Warned } from "@schoolmatch/engine/private/problems";
import { inputDigests } from "@schoolmatch/engine/private/receipts";
import { digest, studentsByLevel } from "@schoolmatch/engine/private/study-reports";
import { pageProblem } from "../../problems.js";
import { factsOf } from "../../work/facts.js";
import { required } from "../../work/required.js";
import type { Outline, Source } from "../types.js";

export interface Opened extends Warned {
  readonly given: Input | CohortOptions;
}

export async function openSource(
  { name, demand, levels }: Source,
  loaded: Input | undefined,
): Promise<Opened> {
  if (name === "files") return { given: required(loaded), warnings: [] };
  if (name !== "demand") return { given: { preset: name }, warnings: [] };
  const { demand: counts, ...warned } = await readDemand({
    demand: required(demand),
    levels,
  }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => forThisView(problem, levels !== undefined)),
    );
  });
  return { given: { demand: counts }, ...warned };
}

/** The engine's remedy names an option of the command, and blames the demand table for the lack of a levels table. */
function forThisView(problem: InputProblem, hasLevels: boolean): InputProblem {
  if (problem.code !== "missing-columns") return problem;
  const { file, row } = problem;
  const { table, missing } = problem.params as { table: string; missing: readonly string[] };
  return table === "levels" && !hasLevels
    ? pageProblem({ code: "levels-table-needed", params: {} })
    : pageProblem({ file, row, code: "counts-lack-columns", params: { missing } });
}

export function outlineOf(source: Source, { given, ...warned }: Opened): Outline {
  const isInput = "students" in given;
  const sample = isInput ? given : generate({ ...given, seed: "outline" });
  const excess = new Map(sample.schools.map(({ id, capacity }) => [id, -capacity]));
  for (const { choices } of sample.students)
    excess.set(choices[0], (excess.get(choices[0]) ?? 0) + 1);
  const schools = sample.schools.map(({ id, capacity }) => ({ id, capacity }));
  const limited = (isInput ? given : given.demand)?.schools ?? [];
  const excessAt = ({ id }: { id: string }): number => excess.get(id) ?? 0;
  return {
    origin: {
      source: source.name,
      stamp: digest([isInput ? inputDigests(given) : JSON.stringify(given, onlyCounts)]),
      limitsStamp: digest(
        limited.flatMap(({ id, maxCapacity }) =>
          maxCapacity === undefined ? [] : [[id, maxCapacity]],
        ),
      ),
      files: [source.demand, source.levels].flatMap((file) => file?.name ?? []),
      isSynthetic: !isInput,
    },
    facts: factsOf(sample),
    students: sample.students.length,
    schools: schools.toSorted((one, other) =>
      one.id.localeCompare(other.id, "en", { numeric: true }),
    ),
    busiest: schools.toSorted((one, other) => excessAt(other) - excessAt(one))[0],
    levels: studentsByLevel(sample).map(({ level }) => level ?? ""),
    ...warned,
  };
}

/** The same counts in a file of another name are the same source. */
function onlyCounts(key: string, value: unknown): unknown {
  return key === "origin" || key === "maxCapacity" ? undefined : value;
}
