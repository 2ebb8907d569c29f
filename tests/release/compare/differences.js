const MOST_LINES = 8;
const LONGEST_LINE = 300;
const LEAD_IN = 100;

/**
 * @param {import("./cases/case.js").Observation} before
 * @param {import("./cases/case.js").Observation} after
 * @returns {string[]} Lines to print; none if the two are the same.
 */
export function describeDifferences(before, after) {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((part) => {
    const [was, is] = [before.get(part), after.get(part)];
    if (was === is) return [];
    if (was === undefined) return [`  ${part}: only in this build`];
    if (is === undefined) return [`  ${part}: only in the earlier build`];
    return [`  ${part}:`, ...changedLines(was.split("\n"), is.split("\n"))];
  });
}

/** @type {(before: string[], after: string[]) => string[]} */
function changedLines(before, after) {
  const start = commonStart(before, after);
  const end = commonStart(before.slice(start).reverse(), after.slice(start).reverse());
  let [removed, added] = [before, after].map((lines) => lines.slice(start, lines.length - end));
  if (removed.length === added.length) {
    const changed = removed.map((line, index) => line !== added[index]);
    [removed, added] = [removed, added].map((lines) => lines.filter((_, index) => changed[index]));
  }
  // A report is one long line, so it is shown from just before the change.
  const column = commonStart(removed[0] ?? "", added[0] ?? "");
  const from = column > LONGEST_LINE - LEAD_IN ? column - LEAD_IN : 0;
  return [`    from line ${start + 1}`, ...show("-", removed, from), ...show("+", added, from)];
}

/** @type {(sign: string, lines: string[], from: number) => string[]} */
function show(sign, lines, from) {
  const shown = lines.slice(0, MOST_LINES).map((line, index) => {
    const rest = index === 0 && from > 0 ? `…${line.slice(from)}` : line;
    return rest.length > LONGEST_LINE ? `${rest.slice(0, LONGEST_LINE)}…` : rest;
  });
  if (lines.length > MOST_LINES) shown.push(`… and ${lines.length - MOST_LINES} more lines`);
  return shown.map((line) => `    ${sign} ${line}`);
}

/** @type {(first: ArrayLike<string>, second: ArrayLike<string>) => number} */
function commonStart(first, second) {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}
