// The engine's words in any language. `wordsIn` and the reports bring every language with them, so the
// command takes them from its `worded.ts`, which it loads only when it needs them.

export type { Language } from "../../documents/language.js";
export type { Notice } from "../../documents/notices.js";
export { type Words, wordsIn } from "../../documents/words.js";
export { LANGUAGE_TAGS, type LanguageTag } from "../../locales/tags.js";
export { LANGUAGE_OPTIONS, type LanguageOptions } from "../../solve/options/language-options.js";
