/// <reference types="vite/types/importMeta.d.ts" />
// Every language at once. What needs only English imports its catalogue, and so loads no other.
import type { Locale } from "./en/index.js";
import { LANGUAGE_TAGS, type LanguageTag } from "./tags.js";

export type { Locale };

const BY_PATH = import.meta.glob<Locale>("./*/index.ts", { eager: true, import: "LOCALE" });

export function localeOf(tag: LanguageTag): Locale {
  return BY_PATH[`./${tag}/index.ts`];
}

export const LOCALES: readonly Locale[] = LANGUAGE_TAGS.map(localeOf);
