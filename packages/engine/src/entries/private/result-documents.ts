// The documents as the library offers them: of an input and its result.
import type { Input } from "../../model/input.js";
import type { Result } from "../../tasks/allocate.js";
import { decisionOf } from "../../tasks/decision.js";
import type { DocumentOptions, LetterOptions, ListFormat } from "./documents.js";
import { byHandList, classLists, letters, waitingListsFile } from "./documents.js";

export interface ListOptions<Format = ListFormat> extends DocumentOptions {
  /** CSV, unless given. */
  readonly format?: Format;
}

/** Who goes to each school, by surname, and last the unplaced. */
export function writeClassLists(
  input: Input,
  result: Result,
  { format = "csv", ...options }: ListOptions<ListFormat | "html"> = {},
): Promise<Uint8Array> {
  return classLists({ input, result }, format, options);
}

/** For a lottery method, which it runs again. */
export async function writeWaitingLists(
  input: Input,
  result: Result,
  { format = "csv", ...options }: ListOptions = {},
): Promise<Uint8Array> {
  return waitingListsFile(await decisionOf(input, result), format, options);
}

/** The students who still need a seat, with their lists and the schools that have one for them. */
export function writeByHandList(
  input: Input,
  result: Result,
  { format = "csv", ...options }: ListOptions = {},
): Promise<Uint8Array> {
  return byHandList({ input, result }, format, options);
}

/** One HTML file to print, with a page for each family. It runs the method again. */
export async function writeLetters(
  input: Input,
  result: Result,
  options: LetterOptions = {},
): Promise<Uint8Array> {
  return letters(await decisionOf(input, result), options);
}
