import { VERSION } from "../base/version.js";
import type { Warned } from "../base/warnings.js";
import type { Language } from "./language.js";
import { type Content, html, Markup } from "./markup.js";
import { CHART_STYLES, REPORT_STYLES } from "./styles.js";

export interface Report {
  readonly title: string;
  readonly lead: string;
  readonly body: Content;
  readonly notes: Warned;
}

/** One file that loads nothing and runs nothing. */
export function reportPage(words: Language, { title, lead, body, notes }: Report): string {
  const warnings = notes.warnings.map((text, index) =>
    words("warning", { text, code: notes.warningCodes?.[index] }),
  );
  return html`<!doctype html>
<html lang="${words("language-tag")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(CHART_STYLES + REPORT_STYLES)}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p class="lead">${lead}</p>
${body}
${warnings.length > 0 && html`<h2>${words("notes")}</h2>${warnings.map((warning) => html`<p class="note">${warning}</p>`)}`}
<footer>${words("made-with", { version: VERSION })}</footer>
</main>
</body>
</html>
`.text;
}
