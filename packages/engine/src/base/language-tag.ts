export const LANGUAGE_TAGS = ["en", "nl"] as const;
export type LanguageTag = (typeof LANGUAGE_TAGS)[number];
