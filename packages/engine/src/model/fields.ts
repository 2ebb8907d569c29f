// Every field of the input, and what becomes of it. Checks, digests, studies and written files all go by
// this, and a field that is added to the types but not here does not compile.
import type { Input } from "./input.js";

/**
 * Methods read a field that is `required`, optional `text`, or optional and of some `other` type. A `draw`
 * is read too, but a study draws its own. What is only for `advice` or `carried` along cannot change a result.
 */
type Kind = "required" | "text" | "other" | "draw" | "advice" | "carried";
type Fields<Row> = { readonly [Name in keyof Row]-?: Kind };

export type InputTable = keyof Input;
export type RecordOf<Name extends InputTable> = NonNullable<Input[Name]>[number];

const FIELDS = {
  schools: {
    id: "required",
    capacity: "required",
    levels: "other",
    institution: "text",
    minimum: "other",
    institutionCapacity: "other",
    reserved: "other",
    maxCapacity: "advice",
    origin: "carried",
  },
  students: {
    id: "required",
    choices: "required",
    ranks: "other",
    level: "text",
    priority: "text",
    lottery: "draw",
    twins: "text",
    friends: "text",
    group: "text",
    fixedSchool: "text",
    guaranteedSchool: "text",
    refusedBy: "other",
    completeListLength: "other",
    keep: "other",
    extra: "carried",
    origin: "carried",
  },
  priorities: { school: "required", student: "required", priority: "required", origin: "carried" },
} as const satisfies { readonly [Name in InputTable]-?: Fields<RecordOf<Name>> };

type FieldOf<Name extends InputTable, Kinds extends Kind> = keyof RecordOf<Name> &
  {
    [Field in keyof (typeof FIELDS)[Name]]: (typeof FIELDS)[Name][Field] extends Kinds
      ? Field
      : never;
  }[keyof (typeof FIELDS)[Name]];

/** A field that a record may leave out, and that has a column of its own in files. */
export type Detail<Name extends InputTable> = FieldOf<Name, "text" | "other" | "draw" | "advice">;

export function fieldsOf<Name extends InputTable, Kinds extends Kind>(
  table: Name,
  ...kinds: Kinds[]
): FieldOf<Name, Kinds>[] {
  return Object.entries(FIELDS[table])
    .filter(([, kind]) => kinds.includes(kind as Kinds))
    .map(([field]) => field as FieldOf<Name, Kinds>);
}

export function detailsOf<Name extends InputTable>(table: Name): Detail<Name>[] {
  return fieldsOf(table, "text", "other", "draw", "advice");
}

/** Copies of records with only what holds for every draw. */
export function withoutDraw<Name extends InputTable>(
  table: Name,
  records: readonly RecordOf<Name>[],
): RecordOf<Name>[] {
  const fields = fieldsOf(table, "required", "text", "other");
  return records.map((record) => {
    const copy = {} as RecordOf<Name>;
    for (const field of fields) copy[field] = record[field];
    return copy;
  });
}

/** A field's header in the files that we write. */
export function headerOf(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}
