// The flags for documents that cannot work, or not together.
import { extname } from "node:path";
import type { InputProblem, MethodName } from "@schoolmatch/engine";
import { isLottery } from "@schoolmatch/engine/private/documents";
import { commandProblem } from "./problems.js";

export const FORMATS = {
  classLists: ["csv", "xlsx", "html"],
  waitingLists: ["csv", "xlsx"],
  byHand: ["csv", "xlsx"],
  letters: ["html"],
} as const;

export type DocumentName = keyof typeof FORMATS;
export const DOCUMENT_NAMES = Object.keys(FORMATS) as readonly DocumentName[];

/** Endings that promise a kind of file. Any other, as of a pipe, gets a document's first format. */
const KINDS = /^(?:csv|xlsx|html|json|xls|ods|tsv|pdf|docx?|odt)$/;

export function endingOf(path: string): string {
  return extname(path).slice(1).toLowerCase().replace(/^htm$/, "html");
}

export function formatOf<Name extends DocumentName>(
  name: Name,
  path: string,
): (typeof FORMATS)[Name][number] {
  const formats: readonly (typeof FORMATS)[Name][number][] = FORMATS[name];
  return formats.find((format) => format === endingOf(path)) ?? formats[0];
}

export function formatProblems(option: string, name: DocumentName, path?: string): InputProblem[] {
  if (path === undefined || !KINDS.test(endingOf(path)) || formatOf(name, path) === endingOf(path))
    return [];
  const params = { formats: FORMATS[name] };
  return [commandProblem({ option, code: "unknown-document-format", params })];
}

export function waitingProblems(method: MethodName): InputProblem[] {
  if (isLottery(method)) return [];
  const params = { method };
  return [commandProblem({ option: "waitingLists", code: "waiting-without-lottery", params })];
}

/** For each of these options that was given, though none of the flags that it serves was. */
export function idleProblems(options: object, flags: readonly string[]): InputProblem[] {
  return Object.entries(options).flatMap(([option, value]) =>
    value === undefined
      ? []
      : commandProblem({ option, code: "no-document-for-flag", params: { flags } }),
  );
}
