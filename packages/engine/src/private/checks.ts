// For front ends that check their own flags, and report problems as the engine does.

export { drawSeed } from "../base/random.js";
export { STARTS } from "../contract/evolution.js";
export { checkOptions } from "../options/check-options.js";
export { type Rules, wholeNumber } from "../options/rule.js";
export * from "../options/schemas.js";
export { describeProblem, throwIfAny } from "../problem/input-error.js";
