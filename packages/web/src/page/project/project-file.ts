// A whole project as one file. Every later release must open what this one writes.
import { InputError, type MethodName, methods } from "@schoolmatch/engine";
import type { InputFile } from "@schoolmatch/engine/formats";
import { type Draft, fromStored, toStored } from "@schoolmatch/engine/private/editing";
import { refuse } from "@schoolmatch/engine/private/problems";
import { allocationDigest, bareInput, checkReceipt } from "@schoolmatch/engine/private/receipts";
import { VERSION } from "@schoolmatch/engine/private/words";
import * as v from "valibot";
import { FIELD_NAMES, type Settings } from "../method/settings.js";
import { pageProblem } from "../problems.js";
import { restoreStudies, STORED_STUDIES, storeStudies } from "../studies/stored.js";
import type { Studies } from "../studies/types.js";
import { isInputOf, type RunRecord } from "../work/run.js";

const FORMAT = "schoolmatch-project";
const FORMAT_VERSION = 1;

export interface Project {
  readonly draft?: Draft;
  readonly settings: Settings;
  readonly studies: Studies;
  /** A draw, and then its updates. */
  readonly runs: readonly RunRecord[];
}

const TEXT = v.optional(v.string());
const ANY = v.looseObject({});

const STORED = v.object({
  draft: v.optional(v.unknown()),
  settings: v.object({
    method: v.picklist(methods.map(({ name }): MethodName => name)),
    answers: v.object({ mayGame: v.optional(v.boolean()) }),
    entered: v.record(v.picklist(FIELD_NAMES), v.string()),
    letterhead: v.object({ sender: TEXT, date: TEXT, closing: TEXT }),
    names: v.optional(v.array(v.string())),
  }),
  studies: v.optional(STORED_STUDIES),
  runs: v.array(
    v.object({
      input: ANY,
      asked: ANY,
      receipt: ANY,
      waitingLists: v.optional(v.object({ entries: v.array(ANY), lastAdmitted: v.array(ANY) })),
      result: v.looseObject({
        allocation: v.array(ANY),
        summary: v.looseObject({
          rankCounts: v.array(v.number()),
          warnings: v.array(v.string()),
          options: ANY,
        }),
      }),
    }),
  ),
});

export function writeProject({ draft, settings, studies, runs }: Project): Uint8Array {
  const stored = {
    format: FORMAT,
    version: FORMAT_VERSION,
    program: VERSION,
    settings,
    draft: draft && toStored(draft),
    studies: storeStudies(studies),
    runs: runs.map((run) => ({ ...run, input: bareInput(run.input, true) })),
  };
  return new TextEncoder().encode(`${JSON.stringify(stored)}\n`);
}

export function readProject({ name: file, bytes }: InputFile): Project {
  const damaged = (part: string): never =>
    refuse(pageProblem({ file, code: "damaged-project", params: { part } }));
  const text = new TextDecoder().decode(bytes);
  let json: { format?: unknown; version?: unknown } | null = null;
  try {
    json = JSON.parse(text);
  } catch {
    if (text.slice(0, 100).includes(FORMAT)) damaged("JSON");
  }
  if (json?.format !== FORMAT)
    return refuse(pageProblem({ file, code: "not-a-project", params: {} }));
  if (Number(json.version) > FORMAT_VERSION)
    refuse(pageProblem({ file, code: "later-project", params: {} }));
  if (json.version !== FORMAT_VERSION) damaged("version");
  const parsed = v.safeParse(STORED, json);
  if (!parsed.success) return damaged(v.getDotPath(parsed.issues[0]) ?? "JSON");
  const { draft, settings } = parsed.output;
  const runs = parsed.output.runs as unknown as RunRecord[];
  const broken = runs.findIndex((run) => !isWhole(run, file));
  if (broken >= 0) damaged(`runs.${broken}`);
  const studies = restoreStudies(parsed.output.studies) ?? damaged("studies");
  return {
    draft: draft === undefined ? undefined : (fromStored(draft, file) ?? damaged("input")),
    settings,
    studies,
    runs,
  };
}

/** A run's receipt has the digests of its input and its allocation. */
function isWhole({ input, receipt, result }: RunRecord, file: string): boolean {
  try {
    checkReceipt(receipt, { file });
    return (
      isInputOf(receipt, input) && allocationDigest(result.allocation) === receipt.result.sha256
    );
  } catch (error) {
    if (error instanceof InputError || error instanceof TypeError) return false;
    throw error;
  }
}
