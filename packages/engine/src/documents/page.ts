import { VERSION } from "../base/version.js";
import type { Warned } from "../base/warnings.js";
import type { Language } from "./language.js";
import { type Content, html, Markup } from "./markup.js";
import type { Notice } from "./notices.js";
import { CHART_STYLES, REPORT_STYLES } from "./styles.js";
import { wordsIn } from "./words.js";

export interface Report {
  readonly title: string;
  /** What a reader in a hurry should take away. */
  readonly verdict?: string;
  readonly lead: string;
  readonly body: Content;
  readonly notes: Warned;
}

/** One file that loads nothing and runs nothing. */
export function reportPage(words: Language, { title, verdict, lead, body, notes }: Report): string {
  const notices = wordsIn(words.languageTag).notices(notes);
  const section = (weight: Notice["weight"], name: "warnings" | "notes"): Content => {
    const items = notices.flatMap((notice) =>
      notice.weight === weight ? html`<li>${notice.text}</li>` : [],
    );
    return (
      items.length > 0 &&
      html`<section class="${name}"><h2>${words[name]}</h2><ul>${items}</ul></section>`
    );
  };
  return html`<!doctype html>
<html lang="${words.languageTag}">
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
${verdict && html`<p class="verdict">${verdict}</p>`}<p class="lead">${lead}</p>
${section("warning", "warnings")}
${body}
${section("note", "notes")}
<footer>${words.madeWith(VERSION)}</footer>
</main>
</body>
</html>
`.text;
}
