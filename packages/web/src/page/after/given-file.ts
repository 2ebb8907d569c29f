import type { TemplateResult } from "lit";
import { fileSlot } from "../page-element.js";
import { change, state } from "../state.js";
import type { GivenFiles } from "../types.js";

/** A button to choose one of a set of files, with the one that was chosen. */
export function givenFile(
  set: "published" | "toCheck",
  part: keyof GivenFiles,
  label: string,
): TemplateResult {
  const put = (chosen?: File): void => change({ [set]: { ...state[set], [part]: chosen } });
  return fileSlot(label, state[set][part], put);
}
