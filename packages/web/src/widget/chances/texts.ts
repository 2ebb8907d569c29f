import type { TEXTS } from "../../locales/en/widget-chances.js";

export type Texts = typeof TEXTS;

export const CATALOGUES: Texts[] = Object.values(
  import.meta.glob<Texts>("../../locales/*/widget-chances.ts", { eager: true, import: "TEXTS" }),
);

/** Something that stays on show, and is put into words again when the language changes. */
export type Remark = (texts: Texts) => string;
