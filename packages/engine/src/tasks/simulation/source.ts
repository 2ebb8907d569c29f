import type { OptionTable } from "../../base/option.js";
import { splitOptions } from "../../base/option.js";
import { compareText } from "../../base/text.js";
import type { Warning } from "../../locales/warnings.js";
import { checkInput } from "../../model/checks/check-input.js";
import { withoutDraw } from "../../model/fields.js";
import type { Input } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { buildProblem } from "../../model/problem.js";
import { ruleNamesOf } from "../../model/rules/list.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import type { RuleOptions } from "../../solve/contract/rule-options.js";
import { mergeLengths } from "../../solve/objective/complete-lists.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { resolveSettings } from "../../solve/options/task-options.js";
import { requireKept, unkeptBy } from "../../solve/runner/kept-rules.js";
import { cityFor, shareFit } from "../cohorts/city.js";
import { checkedCity } from "../cohorts/generate.js";
import { COHORT_OPTIONS, type CohortOptions } from "../cohorts/options.js";
import { drawWithRules } from "../cohorts/rules.js";
import type { StudyMethodOptions } from "./options.js";
import { STUDY_METHOD_OPTIONS } from "./options.js";
import type { Source, Study } from "./study.js";

export interface Prepared {
  readonly source: Source;
  /** The input, or one cohort to check names against. */
  readonly sample: Input;
  readonly warnings: Warning[];
}

/** Checks a study's input and options, and keeps of the input only what the runs need. */
export function prepareSource(
  given: Input | CohortOptions,
  options: object,
  table: OptionTable,
  seed: string,
): Prepared {
  const isInput =
    typeof given === "object" && given !== null && ("students" in given || "schools" in given);
  throwIfAny([
    ...checkOptions(options, table),

    ...(isInput
      ? checkInput(given as Input, {
          onlyRanked: (options as RuleOptions | null)?.onlyRanked === true,
        })
      : checkOptions(given, COHORT_OPTIONS)),
  ]);
  if (!isInput) {
    const sample = drawWithRules(checkedCity(given), given, seed);
    return { source: { cohort: given, fit: shareFit(given) }, sample, warnings: [] };
  }

  const { schools, students, priorities = [] } = given as Input;
  const byId = (first: { id: string }, second: { id: string }): number =>
    compareText(first.id, second.id);
  const input: Required<Input> = {
    schools: withoutDraw("schools", schools).sort(byId),
    students: withoutDraw("students", students).sort(byId),
    priorities: withoutDraw("priorities", priorities),
  };
  const warnings: Warning[] =
    students[0]?.lottery === undefined ? [] : [{ code: "lottery-column-unused", params: {} }];
  return { source: { input }, sample: input, warnings };
}

/** Gives the input for a seed. Only cohorts differ by seed. */
export function inputsFrom(source: Source): (seed: string) => Input {
  if ("input" in source) return () => source.input;
  const city = cityFor(source.cohort);
  return (seed) => drawWithRules(city, source.cohort, seed);
}

/**
 * The options that each run of a study gets. In a generated city, a list of the length that students hand
 * in there is a complete one.
 */
export function optionsOfRuns(
  given: StudyMethodOptions,
  source: Source,
  methods: readonly MethodName[],
): StudyMethodOptions {
  const [options] = splitOptions(given, STUDY_METHOD_OPTIONS);
  const matters =
    methods.includes("amsterdam") ||
    options.noWorseThan === "amsterdam" ||
    options.protect === "complete";
  if (!matters || "input" in source) return options;
  const own = cityFor(source.cohort).listLengths;
  return { ...options, completeList: mergeLengths(own, options.completeList) };
}

export function settingsOf(
  { options }: Pick<Study, "options">,
  method: MethodName,
  seed: string,
): Settings {
  return resolveSettings({ ...options, seed }, method);
}

/** Those that take the place of a usual lottery, the one most like Amsterdam's first. */
const STAND_INS: readonly MethodName[] = ["da-stb", "da-mtb", "rsd"];

/**
 * Methods that were asked for by name must all keep the rules. A usual one that cannot gives way to a lottery that
 * can, or else to `genetic`, which keeps every rule.
 */
export function methodsOfStudy(
  { sample, warnings }: Prepared,
  options: StudyMethodOptions,
  asked: readonly MethodName[] | undefined,
  usual: readonly MethodName[],
  option: "method" | "methods" = "methods",
): readonly MethodName[] {
  if (!options.placeRest && ruleNamesOf(sample, options).length === 0) return asked ?? usual;
  const problem = buildProblem(sample, options);
  for (const method of asked ?? []) requireKept(method, problem, options, option);
  if (asked) return asked;
  const lottery = STAND_INS.find((method) => !unkeptBy(method, problem, options));
  const methods = usual.map((method) => {
    const unkept = unkeptBy(method, problem, options);
    if (!unkept) return method;
    const by = lottery ?? "genetic";
    warnings.push({
      code: lottery ? "lottery-replaced" : "no-lottery-able",
      params: { ...unkept, by },
    });
    return by;
  });
  for (const method of methods) requireKept(method, problem, options, option);
  return [...new Set(methods)];
}
