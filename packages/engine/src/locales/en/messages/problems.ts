import { FILE_PROBLEMS } from "./file-problems.js";
import { INPUT_PROBLEMS } from "./input-problems.js";
import { OPTION_PROBLEMS } from "./option-problems.js";
import { RULE_PROBLEMS } from "./rule-problems.js";
import { SPELLING_PROBLEMS } from "./spelling-problems.js";
import { TABLE_PROBLEMS } from "./table-problems.js";
import { TASK_PROBLEMS } from "./task-problems.js";
import { UPDATE_PROBLEMS } from "./update-texts.js";

/** Every problem of the engine. Code that raises one takes only its own catalogue, to keep the widget small. */
export const PROBLEMS = {
  ...INPUT_PROBLEMS,
  ...RULE_PROBLEMS,
  ...SPELLING_PROBLEMS,
  ...OPTION_PROBLEMS,
  ...TASK_PROBLEMS,
  ...FILE_PROBLEMS,
  ...TABLE_PROBLEMS,
  ...UPDATE_PROBLEMS,
};
