// The page's language. Each part keeps its own words, and all are shown afresh when it changes.
import { type LanguageTag, type Words, wordsIn } from "@schoolmatch/engine/private/language";

let current: Words = wordsIn(
  navigator.languages
    .find((tag) => /^(nl|en)\b/i.test(tag))
    ?.toLowerCase()
    .startsWith("nl")
    ? "nl"
    : "en",
);

/** Emits `change`. */
export const languageEvents: EventTarget = new EventTarget();

/** The engine's messages in the page's language. */
export function words(): Words {
  return current;
}

export function setLanguage(tag: LanguageTag): void {
  current = wordsIn(tag);
  languageEvents.dispatchEvent(new Event("change"));
}

/** Gives texts that follow the page's language. The Dutch must have every key of the English. */
export function texts<Texts extends object>(en: Texts, nl: NoInfer<Texts>): Readonly<Texts> {
  const byTag = { en, nl };
  return new Proxy(en, { get: (_, key) => byTag[current.tag][key as keyof Texts] });
}
