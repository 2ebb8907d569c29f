// The studies in a project file.
import { type MethodName, methods } from "@schoolmatch/engine";
import { type InputFile, seatsReport } from "@schoolmatch/engine/formats";
import { LANGUAGE_TAGS, type LanguageTag, wordsIn } from "@schoolmatch/engine/private/language";
import {
  simulationPage,
  strategyPage,
  whatIfsPage,
} from "@schoolmatch/engine/private/study-reports";
import * as v from "valibot";
import { FRESH_STUDIES, SOURCES, type Studies } from "./types.js";

const METHODS = v.optional(v.array(v.picklist(methods.map(({ name }): MethodName => name))));
const FILE = v.optional(v.object({ name: v.string(), bytes: v.string() }));
const PAIRS = v.array(v.strictTuple([v.string(), v.string()]));
const KEPT = {
  origin: v.object({
    source: v.picklist(SOURCES),
    stamp: v.string(),
    limitsStamp: v.string(),
    files: v.array(v.string()),
    isSynthetic: v.boolean(),
  }),
  options: v.looseObject({}),
  result: v.looseObject({}),
  isComplete: v.boolean(),
};
const LATEST = v.optional(v.object(KEPT));

export const STORED_STUDIES = v.object({
  source: v.optional(v.picklist(SOURCES)),
  files: v.object({ demand: FILE, levels: FILE }),
  entered: v.record(v.string(), v.string()),
  methods: v.object({ simulation: METHODS, seats: METHODS, strategy: METHODS }),
  plan: v.optional(
    v.object({ name: v.string(), seats: PAIRS, length: v.string(), lengths: PAIRS }),
  ),
  results: v.object({ simulation: LATEST, seats: LATEST, strategy: LATEST }),
  whatIfs: v.array(v.object({ ...KEPT, number: v.number(), name: v.string() })),
});
type Stored = v.InferOutput<typeof STORED_STUDIES>;

/** The result survives JSON. */
export function storeStudies(studies: Studies): object {
  const store = (file?: InputFile): object | undefined =>
    file && {
      name: file.name,
      bytes: btoa(Array.from(file.bytes, (byte) => String.fromCharCode(byte)).join("")),
    };
  const { demand, levels } = studies.files;
  return { ...studies, files: { demand: store(demand), levels: store(levels) } };
}

/** Undefined if they are damaged. */
export function restoreStudies(stored: Stored | undefined): Studies | undefined {
  if (!stored) return FRESH_STUDIES;
  const restore = (file: Stored["files"]["demand"]): InputFile | undefined =>
    file && {
      name: file.name,
      bytes: Uint8Array.from(atob(file.bytes), (byte) => byte.charCodeAt(0)),
    };
  try {
    const files = { demand: restore(stored.files.demand), levels: restore(stored.files.levels) };
    const studies = { ...stored, files } as unknown as Studies;
    for (const tag of LANGUAGE_TAGS) tryReports(studies, tag);
    return studies;
  } catch {
    return undefined;
  }
}

/** A report reads all of a result that the view does, and throws where that is damaged. */
function tryReports(
  { results: { simulation, seats, strategy }, whatIfs }: Studies,
  tag: LanguageTag,
): void {
  const words = wordsIn(tag).report;
  if (simulation) simulationPage(simulation.result, words);
  if (seats) seatsReport(seats.result, { language: tag });
  if (strategy) strategyPage(strategy.result, words);
  for (const { name, result } of whatIfs) whatIfsPage([{ name, simulation: result }], words);
}
