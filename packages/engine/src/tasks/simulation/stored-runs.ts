import { compareText } from "../../base/text.js";
import { REGISTRY } from "../../runner/registry.js";
import { resolveOptions } from "../../runner/resolved.js";
import { digest, inputDigests } from "../receipt/digests.js";
import { COUNTS } from "./counter.js";
import { armsOf } from "./outcome-experiment.js";
import { settingsOf } from "./source.js";
import type { OutcomeStudy, RunRecord } from "./study.js";

export const RUNS_FORMAT = "schoolmatch-runs";
export const RUNS_VERSION = 1;
/** Raise it with any change to the cohort that a seed gives. */
const COHORT_VERSION = 1;

/** The first line of a file of runs. Two studies with the same one give the same runs. */
export function describeStudy(study: OutcomeStudy): Record<string, unknown> {
  const { seed, source, methods, whatIf, levels } = study;
  const { backend: _, start, ...given } = study.options;
  const options = {
    ...given,
    ...resolveOptions(settingsOf(study, methods[0], seed)),
    start: start && digest([start]),
  };
  return {
    format: RUNS_FORMAT,
    version: RUNS_VERSION,
    seed,
    methods: Object.fromEntries(methods.map((method) => [method, REGISTRY[method].version])),
    source:
      "input" in source
        ? inputDigests(source.input)
        : { cohort: digest([sorted(source.cohort)]), version: COHORT_VERSION },
    options: sorted(options),
    whatIf: sorted(whatIf ?? null),
    levels,
  };
}

export function runToLine(
  study: OutcomeStudy,
  run: number,
  record: RunRecord,
  warnings: readonly string[],
): string {
  let next = 0;
  const counts = (): Record<string, number> =>
    Object.fromEntries(COUNTS.map((name) => [name, record[next++]]));
  const results = armsOf(study).map((arm) => ({
    ...arm,
    ...counts(),
    byLevel: study.levels.map(counts),
  }));
  return JSON.stringify({ run, results, ...(run === 1 && { warnings }) });
}

/** Undefined if the line is not that run of that study. */
export function lineToRun(
  study: OutcomeStudy,
  run: number,
  line: string,
): { record: number[]; warnings: string[] } | undefined {
  try {
    const stored = JSON.parse(line);
    const record: number[] = [];
    for (const result of stored.results) {
      for (const part of [result, ...result.byLevel])
        for (const name of COUNTS) record.push(part[name]);
    }
    const whole =
      record.length === armsOf(study).length * (study.levels.length + 1) * COUNTS.length &&
      record.every(Number.isInteger);
    return stored.run === run && whole
      ? { record, warnings: (stored.warnings ?? []).map(String) }
      : undefined;
  } catch {
    return undefined;
  }
}

/** With keys in order and without where things were read, so that equal content gives equal text. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([key]) => key !== "origin");
  return Object.fromEntries(
    entries
      .sort(([first], [second]) => compareText(first, second))
      .map(([key, entry]) => [key, sorted(entry)]),
  );
}
