// The engine's messages in English or Dutch. `wordsIn` and the reports bring all the Dutch with them, so the
// command takes them from its `worded.ts`, which it loads only when it needs them.
export * as dutch from "../base/dutch/phrases.js";
export { LANGUAGE_TAGS, type LanguageTag } from "../base/language-tag.js";
export { LANGUAGE_OPTIONS, type LanguageOptions } from "../options/language-options.js";
export type { Language } from "../report/language.js";
export type { Notice } from "../report/notices.js";
export { type Words, wordsIn } from "../report/words.js";
