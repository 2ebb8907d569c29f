import { LANGUAGE_TAGS } from "../../base/language-tag.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { oneOf } from "../../base/rule.js";

/** In which language something is written for people to read. */
export const LANGUAGE_OPTIONS = {
  /** `en` for English (default), or `nl` for Dutch. */
  language: option({
    rule: oneOf(LANGUAGE_TAGS),
    default: "en",
    flag: "--lang <en|nl>",
    help: (usual) => `English or Dutch, for documents and explanations (default: ${usual})`,
  }),
} satisfies OptionTable;

export interface LanguageOptions extends OptionValues<typeof LANGUAGE_OPTIONS> {}
