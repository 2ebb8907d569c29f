// A line for each of the engine's languages.
export { TEXTS as en } from "./en/index.js";
export { TEXTS as nl } from "./nl/index.js";
