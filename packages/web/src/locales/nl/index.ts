import { AFTER } from "./after.js";
import { INPUT } from "./input.js";
import { METHOD } from "./method.js";
import { PAGE } from "./page.js";
import { PROBLEMS } from "./problems.js";
import { RESULT } from "./result.js";
import { STUDIES } from "./studies.js";
import { TABLES } from "./tables.js";

export const TEXTS = {
  ...PAGE,
  ...INPUT,
  ...TABLES,
  ...METHOD,
  ...RESULT,
  ...AFTER,
  ...STUDIES,
  problems: PROBLEMS,
};
