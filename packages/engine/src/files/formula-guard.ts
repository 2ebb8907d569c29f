/** Text that a spreadsheet would run, also behind apostrophes of its own so that guarding is reversible. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

/** A place inside a cell where another cell could start, and would start as a formula. */
const INNER_FORMULA = /[,;\t\r\n](?="*[=+\-@＝＋－＠])/g;
const ZERO_WIDTH_SPACE = "\u200B";

/** An apostrophe in front keeps a CSV cell from running as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/**
 * A spreadsheet that splits at another delimiter ignores our quotation marks, and starts a cell after
 * each such delimiter or line break. A zero-width space keeps that cell text. Reading drops every such
 * space, whereas an apostrophe here could not be told from one that was typed.
 */
export function guardInnerFormulas(text: string): string {
  return text.replace(INNER_FORMULA, `$&${ZERO_WIDTH_SPACE}`);
}

/** Undoes `guardFormula`, and reads `="007"`, the way exports keep leading zeros, as 007. */
export function unguardFormula(text: string): string {
  if (text[0] === "'") return FORMULA.test(text) ? text.slice(1) : text;
  return text[0] === "=" ? text.replace(/^="([^"]*)"$/, "$1") : text;
}
