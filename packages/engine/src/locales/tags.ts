/** The one list of languages. Each has a folder here, and one in the web package's `locales`. */
export const LANGUAGE_TAGS = ["en", "nl"] as const;
export type LanguageTag = (typeof LANGUAGE_TAGS)[number];
