import { concatBytes } from "@noble/hashes/utils.js";
import type { LanguageTag } from "../../locales/tags.js";
import { FILE_END, fileStart, html } from "../markup.js";
import { DOCUMENT_STYLES } from "./styles.js";

/** A document in parts, for a page that prints it in place. It has no style attribute, script or link. */
export interface Printable {
  readonly language: LanguageTag;
  readonly title: string;
  /** The HTML of each letter or list. */
  readonly sheets: readonly string[];
}

const SHEETS_PER_BATCH = 100;

export const PRINTABLE_CSS: string = DOCUMENT_STYLES;

/** One element with all sheets, which `PRINTABLE_CSS` styles. */
export function printableBody(printable: Printable): string {
  return bodyParts(printable).join("");
}

function bodyParts({ language, sheets }: Printable): string[] {
  return [html`<div class="documents" lang="${language}">\n`.text, ...sheets, "</div>\n"];
}

/** As bytes, since a country's letters do not fit in one string. */
export function printableFile(printable: Printable): Uint8Array {
  const front = fileStart(
    printable.language,
    printable.title,
    `body { margin: 0; }${PRINTABLE_CSS}`,
  );
  const parts = [front.text, ...bodyParts(printable), FILE_END.text];
  const batches: Uint8Array[] = [];
  for (let at = 0; at < parts.length; at += SHEETS_PER_BATCH)
    batches.push(new TextEncoder().encode(parts.slice(at, at + SHEETS_PER_BATCH).join("")));
  return concatBytes(...batches);
}
