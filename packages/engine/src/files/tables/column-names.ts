// Our names for the columns, as the `columns` option takes them and as written files have them.
import type { Detail } from "../../model/fields.js";
import { detailsOf, headerOf } from "../../model/fields.js";
import { COLUMNS, type TableName } from "./headers.js";
import { ANY_RESERVED, groupOfColumn, hasReserves, RULE_HEADERS } from "./rule-headers.js";

type WithDetails = "schools" | "students";

/** Ties stand in the list itself, and reserved seats have a column for each group. */
export type OneColumn<Name extends WithDetails> = Exclude<Detail<Name>, "ranks" | "reserved">;

/** A field that is added to the input without headers does not compile. */
function namedIn(): { readonly [Name in WithDetails]: Record<OneColumn<Name>, unknown> } {
  return {
    schools: { ...COLUMNS.schools, ...RULE_HEADERS.schools },
    students: { ...COLUMNS.students, ...RULE_HEADERS.students },
  };
}

export function columnDetails<Name extends WithDetails>(table: Name): OneColumn<Name>[] {
  return detailsOf(table).filter((field): field is OneColumn<Name> => field in namedIn()[table]);
}

/** A column's name as users write it. A group keeps its capitals. */
export function columnHeader(name: string): string {
  return groupOfColumn(name) === undefined ? headerOf(name) : name;
}

/** For help texts. */
export function optionalHeaders(table: WithDetails): string[] {
  return [...columnDetails(table).map(headerOf), ...(hasReserves(table) ? [ANY_RESERVED] : [])];
}

/** For the message that a name is unknown. */
export function allColumnNames(): string[] {
  const names = new Set(Object.values(namedIn()).flatMap(Object.keys).map(headerOf));
  return [...names, ANY_RESERVED, "choices"];
}

/** The column of a table that a user means, by the field's name or by its header. */
export function columnNamed(name: string, table: TableName): string | undefined {
  if (table === "students" && /^choice(?:s|[1-9]\d*)$/.test(name)) return name;
  if (hasReserves(table) && groupOfColumn(name) !== undefined) return name;
  return [COLUMNS[table], RULE_HEADERS[table]]
    .flatMap(Object.keys)
    .find((own) => own === name || headerOf(own) === name);
}
