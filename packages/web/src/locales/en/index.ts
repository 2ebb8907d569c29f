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

// The widgets take their own files. Naming them here makes the compiler miss one that is absent.
export type * as widget from "./widget.js";
export type * as widgetAllocator from "./widget-allocator.js";
export type * as widgetChances from "./widget-chances.js";
