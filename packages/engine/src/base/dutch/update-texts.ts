import type * as english from "../english/update-texts.js";
import type { Translation } from "../message.js";

export const UPDATE_PROBLEMS: Translation<typeof english.UPDATE_PROBLEMS> = {};

export const UPDATE_TEXTS: Translation<typeof english.UPDATE_TEXTS> = {};
