import type { Translation } from "../base/message.js";
import { REPORT_TEXTS } from "../locales/en/reports/texts.js";

type Texts = typeof REPORT_TEXTS;

/** Puts a code of the reports into words. A text that has parameters must be given them. */
export type Language = <Code extends keyof Texts>(
  code: Code,
  ...params: Parameters<Texts[Code]>
) => string;

export function languageOf(texts: Translation<Texts>): Language {
  return (code, ...[params = {}]) => texts[code](params as never);
}

export const inEnglish: Language = languageOf(REPORT_TEXTS);
