// Where a table's header is, for headers whose words we do not know.
import { type Cell, isBlank, type Row } from "../sheets/sheet.js";
import { textAt } from "../tables/table.js";
import { stemOf } from "./numbering.js";

export interface Heading {
  /** The last row of the header; that above the first record if there is none. */
  readonly index: number;
  /** Empty if there is no header. */
  readonly cells: Row;
}

/** A title has one text, also where it is repeated across the table. */
export function mayBeHeader(row: Row): boolean {
  return new Set(row.filter((cell) => cell !== "")).size > 1;
}

/**
 * Of the rows above a known record, the one with most hints, or else the first that spans the table.
 * A doubt goes to the earlier row: a header taken for a record is noticed, and the reverse loses a record.
 */
export function likeliestHeader(
  head: readonly Row[],
  firstRecord: number,
  isHint: (cell: Cell, column: number) => boolean,
): number | undefined {
  const filled = (row: Row = []): number => row.filter((cell) => cell !== "").length;
  const candidates = head.slice(0, firstRecord).flatMap((row, index) =>
    mayBeHeader(row)
      ? {
          index,
          hints: row.filter(isHint).length,
          spans: 2 * filled(row) > filled(head[firstRecord]),
        }
      : [],
  );
  return candidates.sort(
    (one, other) => other.hints - one.hints || Number(other.spans) - Number(one.spans),
  )[0]?.index;
}

/** The header at a row, with the row above or below where the two form one. No record stands before `firstRecord`. */
export function headingAt(head: readonly Row[], index: number, firstRecord: number): Heading {
  // Qualtrics has short names, then the questions, then a row of codes.
  const codes = [index + 1, index + 2].find((below) =>
    textAt(head[below] ?? [], 0).startsWith('{"ImportId"'),
  );
  if (codes !== undefined) return { index: codes, cells: head[codes - 1] };
  const [above, row, below] = [head[index - 1], head[index], head[index + 1]];
  if (below && index + 1 < firstRecord && continues(row, below))
    return { index: index + 1, cells: joined(row, below) };
  const joins = above && mayBeHeader(above) && continues(above, row);
  return { index, cells: joins ? joined(above, row) : row };
}

/** The first header spans both rows, and the lower row has something of its own. */
function continues(upper: Row, lower: Row): boolean {
  const first = upper.findIndex((cell) => cell !== "");
  return (
    first >= 0 &&
    !isBlank(lower) &&
    ["", textAt(upper, first)].includes(textAt(lower, first)) &&
    lower.some((cell, column) => cell !== "" && cell !== upper[column])
  );
}

/** What SurveyMonkey puts under a question that has one answer. */
const FILLER = /^(?:open-ended )?response$/i;

function joined(upper: Row, lower: Row): Row {
  let spanning = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top, bottom] = [textAt(upper, column), textAt(lower, column)];
    spanning = top || spanning;
    if (bottom === "" || bottom === top || FILLER.test(bottom)) return top;
    return stemOf(bottom) === "" ? `${spanning} [${bottom}]` : bottom;
  });
}
