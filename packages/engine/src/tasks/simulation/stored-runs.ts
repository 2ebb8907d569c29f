import { say } from "../../base/message.js";
import { compareText } from "../../base/text.js";
import type { Warning } from "../../locales/warnings.js";
import { WARNINGS, wordWarnings } from "../../locales/warnings.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import type { Versions } from "../../solve/contract/names.js";
import { METHOD_NAMES } from "../../solve/contract/names.js";
import type { RunOptions } from "../../solve/contract/options.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { resolveOptions } from "../../solve/runner/recorded-options.js";
import { FEATURES } from "../../solve/runner/unhonoured.js";
import {
  laterVersions,
  lotteriesRunWith,
  supersededMethod,
  todaysVersions,
  twinsRuleBefore,
} from "../../solve/runner/versions.js";
import { digest, inputDigests } from "../receipt/digests.js";
import type { StudyMethodOptions } from "./options.js";
import { armsOf } from "./outcome-experiment.js";
import { countsOf } from "./run-record.js";
import { settingsOf } from "./source.js";
import type { OutcomeStudy, RunRecord } from "./study.js";

export const RUNS_FORMAT = "schoolmatch-runs";
export const RUNS_VERSION = 1;
/** Raise it with any change to the cohort that a seed gives. */
export const COHORT_VERSION = 1;

type Header = Record<string, unknown>;

/** The first line of a file of runs. Two studies with the same one give the same runs. */
export function describeStudy(study: OutcomeStudy): Header {
  const { seed, source, methods, whatIf, levels } = study;
  const { start } = study.options;
  const given = Object.entries(study.options).filter(
    ([name]) => RUN_OPTIONS[name as keyof RunOptions].recorded !== "never",
  );
  const options = {
    ...Object.fromEntries(given),
    ...resolveOptions(settingsOf(study, methods[0], seed)),
    start: start && digest([start]),
  };
  const lotteryVersions = laterVersions(todaysVersions(lotteriesRunWith(study.options)));
  return {
    format: RUNS_FORMAT,
    version: RUNS_VERSION,
    seed,
    methods: todaysVersions(methods),
    ...(lotteryVersions && { lotteryVersions }),
    source:
      "input" in source
        ? inputDigests(source.input)
        : { cohort: digest([sorted(source.cohort)]), version: COHORT_VERSION },
    options: sorted(options),
    whatIf: sorted(whatIf ?? null),
    levels,
  };
}

/** The parts of a stored first line that are not this study's. The methods may have had other versions. */
export function differencesFrom(header: Header, study: OutcomeStudy): string[] {
  const filledIn = study.options.twinsRule && { twinsRule: twinsRuleBefore(study.methods[0]) };
  const options = sorted({ ...filledIn, ...(header.options as object) });
  const [stored, own] = [{ ...header, options } as Header, describeStudy(study)].map(
    ({ lotteryVersions: _, methods, ...parts }): Header => ({
      ...parts,
      methods: Object.keys(methods ?? {}),
    }),
  );
  return Object.keys(own).filter((key) => JSON.stringify(stored[key]) !== JSON.stringify(own[key]));
}

/**
 * The study that a file of runs is of, and whether today's code would have given other runs. `given` has the options as
 * the user gave them.
 */
export function asStored(
  asked: OutcomeStudy,
  header: Header,
  given: StudyMethodOptions,
  sample: Input,
): { study: OutcomeStudy; isSuperseded: boolean } {
  const { methods } = asked;
  const lacksTwinsRule =
    asked.countsSplitTwins && !(header.options as StudyMethodOptions)?.twinsRule;
  const study: OutcomeStudy = lacksTwinsRule
    ? {
        ...asked,
        options: { ...asked.options, twinsRule: given.twinsRule ?? twinsRuleBefore(methods[0]) },
        countsSplitTwins: false,
      }
    : asked;
  const fits = (one: OutcomeStudy): boolean => differencesFrom(header, one).length === 0;
  // Where lengths were given for some levels, release 0.1.0 took Amsterdam's for the others, not the cohort's.
  const withGivenLengths = {
    ...study,
    options: { ...study.options, completeList: given.completeList },
  };
  if (!fits(study) && given.completeList && fits(withGivenLengths))
    return { study: withGivenLengths, isSuperseded: true };
  const versions = { ...(header.lotteryVersions as Versions), ...(header.methods as Versions) };
  const changed = supersededMethod(methods, versions, buildProblem(sample), study.options);
  // A study now has one rule for all its methods.
  const hadTwoRules = lacksTwinsRule && new Set(methods.map(twinsRuleBefore)).size > 1;
  return { study, isSuperseded: changed !== undefined || hadTwoRules === true };
}

export function runToLine(
  study: OutcomeStudy,
  run: number,
  record: RunRecord,
  warnings: readonly Warning[],
): string {
  let next = 0;
  const counts = (): Record<string, number> =>
    Object.fromEntries(countsOf(study).map((name) => [name, record[next++]]));
  const results = armsOf(study).map((arm) => ({
    ...arm,
    ...counts(),
    byLevel: study.levels.map(counts),
  }));
  return JSON.stringify({
    run,
    results,
    ...(run === 1 && { warnings: wordWarnings(warnings).warnings }),
  });
}

/** Undefined if the line is not that run of that study. */
export function lineToRun(
  study: OutcomeStudy,
  run: number,
  line: string,
): { record: number[]; warnings: Warning[] } | undefined {
  try {
    const stored = JSON.parse(line);
    const record: number[] = [];
    for (const result of stored.results) {
      for (const part of [result, ...result.byLevel])
        for (const name of countsOf(study)) record.push(part[name]);
    }
    const whole =
      record.length === armsOf(study).length * (study.levels.length + 1) * countsOf(study).length &&
      record.every(Number.isInteger);
    return stored.run === run && whole
      ? { record, warnings: (stored.warnings ?? []).map(String).map(warningFromText) }
      : undefined;
  } catch {
    return undefined;
  }
}

/** With keys in order and without where things were read, so that equal content gives equal text. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(
    ([key]) => key !== "origin" && key !== "maxCapacity",
  );
  return Object.fromEntries(
    entries
      .sort(([first], [second]) => compareText(first, second))
      .map(([key, entry]) => [key, sorted(entry)]),
  );
}

/**
 * Stored runs hold their warnings as text. Those about ignored input and ties, and those without parameters, get their
 * code back: they are few enough to be looked up among all that there can be.
 */
export function warningFromText(text: string): Warning {
  const subsets = Array.from({ length: 2 ** FEATURES.length }, (_, bits) =>
    FEATURES.filter((_, index) => (bits >> index) & 1),
  );
  const possible = METHOD_NAMES.flatMap((method) =>
    subsets.map(
      (features): Warning => ({ code: "input-ignored", params: { methods: [method], features } }),
    ),
  );
  possible.push(
    ...METHOD_NAMES.map(
      (method): Warning => ({ code: "ties-broken", params: { methods: [method] } }),
    ),
  );
  for (const [code, words] of Object.entries(WARNINGS))
    if (words.length === 0) possible.push({ code, params: {} } as Warning);
  const found = possible.find((warning) => say(WARNINGS, warning) === text);
  return found ?? { code: "stored-warning", params: { text } };
}
