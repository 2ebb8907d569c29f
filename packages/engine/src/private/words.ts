// Numbers and findings in words, the same in the terminal, the report and the page.
export { countOf, formatCount, listWith, quote, spellOption } from "../base/text.js";
export { VERSION } from "../base/version.js";
export * from "../report/simulation-wording.js";
export * from "../report/wording.js";
