import { REPORT_TEXTS } from "../locales/en/reports/texts.js";

/** The words and numbers of the reports, in one language. */
export type Language = typeof REPORT_TEXTS;

export const inEnglish: Language = REPORT_TEXTS;
