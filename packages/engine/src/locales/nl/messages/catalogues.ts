// The catalogues that share their codes, put together.

import type { Translation } from "../../../base/message.js";
import type { WARNINGS as ENGLISH_WARNINGS } from "../../../base/warnings.js";
import type { PROBLEMS as ENGLISH_PROBLEMS } from "../../en/messages/problems.js";
import { FILE_PROBLEMS } from "./file-problems.js";
import { FILE_WARNINGS } from "./file-warnings.js";
import { INPUT_PROBLEMS } from "./input-problems.js";
import { OPTION_PROBLEMS } from "./option-problems.js";
import { RULE_PROBLEMS } from "./rule-problems.js";
import { RUN_WARNINGS } from "./run-warnings.js";
import { SPELLING_PROBLEMS } from "./spelling-problems.js";
import { STUDY_WARNINGS } from "./study-warnings.js";
import { TABLE_PROBLEMS } from "./table-problems.js";
import { TABLE_WARNINGS } from "./table-warnings.js";
import { TASK_PROBLEMS } from "./task-problems.js";
import { UPDATE_PROBLEMS, UPDATE_TEXTS } from "./update-texts.js";

export const PROBLEMS: Translation<typeof ENGLISH_PROBLEMS> = {
  ...INPUT_PROBLEMS,
  ...RULE_PROBLEMS,
  ...SPELLING_PROBLEMS,
  ...OPTION_PROBLEMS,
  ...TASK_PROBLEMS,
  ...FILE_PROBLEMS,
  ...TABLE_PROBLEMS,
  ...UPDATE_PROBLEMS,
};

export const WARNINGS: Translation<typeof ENGLISH_WARNINGS> = {
  ...RUN_WARNINGS,
  ...FILE_WARNINGS,
  ...TABLE_WARNINGS,
  ...STUDY_WARNINGS,
  ...UPDATE_TEXTS,
};
