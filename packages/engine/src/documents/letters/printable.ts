import type { LanguageTag } from "../../locales/tags.js";
import { html, Markup } from "../markup.js";
import { DOCUMENT_STYLES } from "./styles.js";

/** A document in parts, for a page that prints it in place. It has no style attribute, script or link. */
export interface Printable {
  readonly language: LanguageTag;
  readonly title: string;
  /** The HTML of each letter or list. */
  readonly sheets: readonly string[];
}

export const PRINTABLE_CSS: string = DOCUMENT_STYLES;

/** One element with all sheets, which `PRINTABLE_CSS` styles. */
export function printableBody(printable: Printable): string {
  return bodyParts(printable).join("");
}

function bodyParts({ language, sheets }: Printable): string[] {
  return [html`<div class="documents" lang="${language}">\n`.text, ...sheets, "</div>\n"];
}

/** One file that loads nothing and runs nothing. As bytes, since a country's letters do not fit in one string. */
export async function printableFile(printable: Printable): Promise<Uint8Array> {
  const front = html`<!doctype html>
<html lang="${printable.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${printable.title}</title>
<style>body { margin: 0; }${new Markup(PRINTABLE_CSS)}</style>
</head>
<body>
<main>
`;
  const parts = [front.text, ...bodyParts(printable), "</main>\n</body>\n</html>\n"];
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
