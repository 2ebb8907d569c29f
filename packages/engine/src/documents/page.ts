import { VERSION } from "../base/version.js";
import type { Warned } from "../locales/warnings.js";
import type { Language } from "./language.js";
import { type Content, FILE_END, fileStart, html } from "./markup.js";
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
  return html`${fileStart(words.languageTag, title, CHART_STYLES + REPORT_STYLES)}<h1>${title}</h1>
${verdict && html`<p class="verdict">${verdict}</p>`}<p class="lead">${lead}</p>
${section("warning", "warnings")}
${body}
${section("note", "notes")}
<footer>${words.madeWith(VERSION)}</footer>
${FILE_END}`.text;
}
