import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { foldName } from "../../base/text.js";
import type { Input } from "../../model/input.js";
import { type InputProblem, throwIfAny } from "../../model/input-error.js";
import { MAX_STUDENTS } from "../../model/limits.js";
import { taskProblem } from "../../model/problems.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { seedOf } from "../../solve/options/task-options.js";
import { checkDemand } from "./check-demand.js";
import { cityFor } from "./city.js";
import type { CohortOptions } from "./options.js";
import { COHORT_OPTIONS } from "./options.js";
import { drawWithRules } from "./rules.js";
import { type City, scaled } from "./strata.js";

export const GENERATE_OPTIONS = {
  ...COHORT_OPTIONS,
  /** The same seed gives the same cohort. Default: drawn, and reported. */
  seed: option({
    ...RUN_OPTIONS.seed,
    help: () => "the same seed gives the same cohort (default: drawn and printed)",
  }),
} satisfies OptionTable;

export interface GenerateOptions extends CohortOptions, OptionValues<typeof GENERATE_OPTIONS> {}

/** Draws a synthetic cohort. A list of the length that its students hand in counts as complete. */
export function generate(options: GenerateOptions = {}): Input & { readonly seed: string } {
  throwIfAny(checkOptions(options, GENERATE_OPTIONS));
  const seed = seedOf(options);
  const city = checkedCity(options);
  const drawn = drawWithRules(city, options, seed);
  const lengths = city.listLengths;
  const withLength = drawn.students.map((student) => ({
    ...student,
    completeListLength: typeof lengths === "number" ? lengths : lengths[student.level ?? ""],
  }));
  return { ...drawn, students: withLength, seed };
}

/** The options must have passed their rules. This checks what the rules cannot. */
export function checkedCity(options: CohortOptions): City {
  const { demand, listLength } = options;
  if (demand) throwIfAny(checkDemand(demand));
  const city = cityFor(options);
  throwIfAny(
    conflicts(
      options,
      city,
      Object.keys(typeof listLength === "object" ? listLength : {}).map(foldName),
    ),
  );
  return city;
}

function conflicts(
  options: CohortOptions,
  { strata }: City,
  namedLevels: string[],
): InputProblem[] {
  const { scale, twins = 0, friends = 0 } = options;
  const problems: InputProblem[] = [];
  if (options.preset && options.demand) {
    problems.push(taskProblem({ option: "preset", code: "preset-beside-demand", params: {} }));
  }
  const students = strata.reduce((sum, { size }) => sum + scaled(size, scale), 0);
  if (students > MAX_STUDENTS) {
    problems.push(
      taskProblem({
        option: "scale",
        code: "cohort-too-large",
        params: { students, most: MAX_STUDENTS },
      }),
    );
  }
  if (twins + friends > 1) {
    problems.push(taskProblem({ option: "friends", code: "shares-above-everyone", params: {} }));
  }
  for (const named of namedLevels) {
    if (strata.some(({ level }) => foldName(level ?? "") === named)) continue;
    problems.push(
      taskProblem({
        option: "listLength",
        code: "level-without-students",
        params: { level: named },
      }),
    );
  }
  return problems;
}
