import { drawSeed } from "../base/random.js";
import { foldName, formatCount, quote } from "../base/text.js";
import { checkOptions } from "../options/check-options.js";
import { GENERATE_RULES } from "../options/schemas.js";
import type { Input } from "../problem/input.js";
import { type InputProblem, throwIfAny } from "../problem/input-error.js";
import { MAX_STUDENTS } from "../problem/limits.js";
import { checkDemand } from "./check-demand.js";
import { type CohortOptions, cityFor } from "./city.js";
import { type City, drawCohort } from "./cohort.js";

export interface GenerateOptions extends CohortOptions {
  readonly seed?: string | number;
}

/** Draws a synthetic cohort. */
export function generate(options: GenerateOptions = {}): Input & { readonly seed: string } {
  throwIfAny(checkOptions(options, GENERATE_RULES));
  const seed = String(options.seed ?? drawSeed());
  return { ...drawCohort(checkedCity(options), options, seed), seed };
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
  const { scale = 1, twins = 0, friends = 0 } = options;
  const problems: InputProblem[] = [];
  if (options.preset && options.demand) {
    problems.push({
      option: "preset",
      cause: "A demand is given too.",
      remedy: "Give one of the two.",
    });
  }
  const students = strata.reduce((sum, { size }) => sum + Math.round(size * scale), 0);
  if (students > MAX_STUDENTS) {
    const cause = `It gives ${formatCount(students)} students.`;
    problems.push({ option: "scale", cause, remedy: `Stay within ${formatCount(MAX_STUDENTS)}.` });
  }
  if (twins + friends > 1) {
    problems.push({
      option: "friends",
      cause: "With the twins it is more than everyone.",
      remedy: "Lower one of the shares.",
    });
  }
  for (const named of namedLevels) {
    if (strata.some(({ level }) => foldName(level ?? "") === named)) continue;
    problems.push({
      option: "listLength",
      cause: `No student has level ${quote(named)}.`,
      remedy: "Correct the level.",
    });
  }
  return problems;
}
