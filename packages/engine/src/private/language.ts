// The engine's messages in English or Dutch.
export * as dutch from "../base/dutch/phrases.js";
export { LANGUAGE_TAGS, type LanguageTag } from "../base/language-tag.js";
export { type Notice, type Words, wordsIn } from "../report/words.js";
