// The page's language. Each part keeps its own words, and all are shown afresh when it changes.
import {
  LANGUAGE_TAGS,
  type LanguageTag,
  type Words,
  wordsIn,
} from "@schoolmatch/engine/private/language";

const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
let current: Words = wordsIn(
  wanted.flatMap((tag) =>
    LANGUAGE_TAGS.filter((ours) => ours === tag.toLowerCase().split("-")[0]),
  )[0] ?? "en",
);

/** Emits `change`. */
export const languageEvents: EventTarget = new EventTarget();

/** The engine's messages in the page's language. */
export function words(): Words {
  return current;
}

export function setLanguage(tag: LanguageTag): void {
  current = wordsIn(tag);
  showInAddress();
  addEventListener("popstate", showInAddress);
  languageEvents.dispatchEvent(new Event("change"));
}

/** There it survives a reload, and nothing is stored. */
function showInAddress(): void {
  history.replaceState(null, "", `?lang=${current.tag}${location.hash}`);
}

/** Gives texts that follow the page's language. The Dutch must have every key of the English. */
export function texts<Texts extends object>(en: Texts, nl: NoInfer<Texts>): Readonly<Texts> {
  const byTag = { en, nl };
  return new Proxy(en, { get: (_, key) => byTag[current.tag][key as keyof Texts] });
}
