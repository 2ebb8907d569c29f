import { compareText } from "../../base/text.js";
import { type CohortOptions, cityFor } from "../../cohorts/city.js";
import { drawCohort } from "../../cohorts/cohort.js";
import { checkedCity } from "../../cohorts/generate.js";
import type { MethodName } from "../../contract/names.js";
import type { Settings } from "../../contract/options.js";
import { checkOptions, resolveSettings } from "../../options/check-options.js";
import type { Rules } from "../../options/rule.js";
import { COHORT_RULES } from "../../options/schemas.js";
import { checkInput } from "../../problem/check-input.js";
import type { Input } from "../../problem/input.js";
import { throwIfAny } from "../../problem/input-error.js";
import type { Source, Study, StudyMethodOptions } from "./study.js";

export interface Prepared {
  readonly source: Source;
  /** The input, or one cohort to check names against. */
  readonly sample: Input;
  readonly warnings: string[];
}

/** Checks a study's input and options, and keeps of the input only what the runs need. */
export function prepareSource(
  given: Input | CohortOptions,
  options: object,
  rules: Rules,
  seed: string,
): Prepared {
  const isInput =
    typeof given === "object" && given !== null && ("students" in given || "schools" in given);
  throwIfAny([
    ...checkOptions(options, rules),
    ...(isInput ? checkInput(given as Input) : checkOptions(given, COHORT_RULES)),
  ]);
  if (!isInput)
    return {
      source: { cohort: given },
      sample: drawCohort(checkedCity(given), given, seed),
      warnings: [],
    };

  const { schools, students, priorities = [] } = given as Input;
  const byId = (first: { id: string }, second: { id: string }): number =>
    compareText(first.id, second.id);
  const input = {
    schools: schools
      .map(({ id, capacity, levels, institution }) => ({ id, capacity, levels, institution }))
      .sort(byId),
    students: students
      .map(({ id, choices, level, priority, twins, friends, group }) => ({
        id,
        choices,
        level,
        priority,
        twins,
        friends,
        group,
      }))
      .sort(byId),
    priorities: priorities.map(({ school, student, priority }) => ({ school, student, priority })),
  };
  const warnings =
    students[0]?.lottery === undefined
      ? []
      : ["The lottery column is not used: every run draws a lottery of its own."];
  return { source: { input }, sample: input, warnings };
}

/** Gives the input for a seed. Only cohorts differ by seed. */
export function inputsFrom(source: Source): (seed: string) => Input {
  if ("input" in source) return () => source.input;
  const city = cityFor(source.cohort);
  return (seed) => drawCohort(city, source.cohort, seed);
}

/** In a generated city, a list of the length that students hand in there is a complete one. */
export function withCompleteLists(
  options: StudyMethodOptions,
  source: Source,
  methods: readonly MethodName[],
): StudyMethodOptions {
  const matters =
    methods.includes("amsterdam") ||
    options.noWorseThan === "amsterdam" ||
    options.protect === "complete";
  if (!matters || options.completeList !== undefined || "input" in source) return options;
  return { ...options, completeList: cityFor(source.cohort).listLengths };
}

export function settingsOf(
  { options }: Pick<Study, "options">,
  method: MethodName,
  seed: string,
): Settings {
  return resolveSettings({ ...options, seed }, method);
}
