import type { LanguageTag } from "../../locales/tags.js";

/** Lists in words, ready to print: each on pages of its own. */
export interface PrintedLists {
  readonly language: LanguageTag;
  readonly title: string;
  readonly lists: readonly {
    readonly title: string;
    readonly lead: string;
    /** The header first. */
    readonly grid: readonly (readonly (string | number | null)[])[];
  }[];
}
