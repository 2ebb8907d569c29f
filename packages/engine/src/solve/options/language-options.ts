import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { oneOf } from "../../base/rule.js";
import { LANGUAGE_TAGS } from "../../locales/tags.js";

/** In which language something is written for people to read. */
export const LANGUAGE_OPTIONS = {
  /** Such as `en` for English (default), or `nl` for Dutch. */
  language: option({
    rule: oneOf(LANGUAGE_TAGS),
    default: "en",
    flag: `--lang <${LANGUAGE_TAGS.join("|")}>`,
    help: (usual) => `the language of documents and explanations (default: ${usual})`,
  }),
} satisfies OptionTable;

export interface LanguageOptions extends OptionValues<typeof LANGUAGE_OPTIONS> {}
