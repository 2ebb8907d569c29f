// Where `A|B` is a tie. In a column that holds the whole list, the bar may be the list's own separator.
import { BAR } from "../ties.js";
import { areExclusive, type Column, saysSomething } from "./column.js";
import { numbersIn, stemOf } from "./numbering.js";
import { type Evidence, openColumns } from "./plan.js";

/** The columns that are each one place in the list: by our headers, or as part of a series. */
export function columnsThatMayTie(evidence: Evidence): Set<Column> {
  const { columns, known, names } = evidence;
  if (!columns.some((column) => column.count((text) => text.includes(BAR)) > 0)) return new Set();
  const worded = [...known].flatMap(([name, found]) => (/^choice\d/.test(name) ? found : []));
  const fitting = openColumns(evidence).filter(
    (column) => column.mostly(names.hasAll) || column.count(saysSomething) === 0,
  );
  const places = new Map(fitting.map((column) => [column, numbersIn(column.header).places[0]]));
  const placed = fitting.filter((column) => places.get(column) !== undefined);
  // "Your top 3 choices" has a number too, but no second choice beside it.
  const isCounted = [1, 2].every((place) => [...places.values()].includes(place));
  return new Set([...worded, ...(isCounted ? placed : []), ...inSeries(fitting)]);
}

/** Such as "Q3_1, Q3_2" or "Choice A, Choice B". Sections of a form look alike too, but nobody fills in two. */
function inSeries(columns: readonly Column[]): Column[] {
  const stems = new Map(
    columns.map((column) => [column, stemOf(column.header).replace(/ \w$/, "")]),
  );
  return columns.filter((column) =>
    columns.some(
      (other) =>
        other !== column &&
        stems.get(other) === stems.get(column) &&
        !areExclusive([column, other]),
    ),
  );
}
