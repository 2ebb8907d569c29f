// The page's language. All parts are shown afresh when it changes.
import {
  LANGUAGE_TAGS,
  type LanguageTag,
  type Words,
  wordsIn,
} from "@schoolmatch/engine/private/language";
import * as locales from "../locales/index.js";

const TEXTS: Readonly<Record<LanguageTag, typeof locales.en>> = locales;

const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
let current: Words = wordsIn(
  wanted.flatMap((tag) =>
    LANGUAGE_TAGS.filter((ours) => ours === tag.toLowerCase().split("-")[0]),
  )[0] ?? "en",
);

/** The page's own words in that language. */
export let T: typeof locales.en = TEXTS[current.tag];

/** Emits `change`. */
export const languageEvents: EventTarget = new EventTarget();

/** The engine's messages in the page's language. */
export function words(): Words {
  return current;
}

export function setLanguage(tag: LanguageTag): void {
  current = wordsIn(tag);
  T = TEXTS[tag];
  showInAddress();
  addEventListener("popstate", showInAddress);
  languageEvents.dispatchEvent(new Event("change"));
}

/** There it survives a reload, and nothing is stored. */
function showInAddress(): void {
  history.replaceState(null, "", `?lang=${current.tag}${location.hash}`);
}

/** For a name that comes as data, and may have no text. */
export function textOf<Text>(
  texts: Readonly<Record<string, Text>>,
  name: string,
): Text | undefined {
  return Object.hasOwn(texts, name) ? texts[name] : undefined;
}
