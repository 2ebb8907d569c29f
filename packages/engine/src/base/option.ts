import type { Rule } from "./rule.js";

/** All that there is to say of an option. Its type, checks, flag and records all follow from this. */
export interface Option<Value = unknown, Default = unknown> {
  readonly rule: Rule<Value>;
  /** Where it depends on the method or the input, an object with a value for each case. */
  readonly default: Default;
  /** As in `--population <n>`. Absent where the command has no way to give it. */
  readonly flag?: string;
  help?(usual: Default): string;
  readonly required?: boolean;
}

/** An option of a method, on which a result may depend. */
export interface RunOption<Value = unknown, Default = unknown> extends Option<Value, Default> {
  /**
   * When a summary, a receipt and a file of runs hold it, with its default filled in: `always`, only
   * `where read` by the method, `as run` where a genetic method settles its value, or `never`.
   */
  readonly recorded: "always" | "where read" | "as run" | "never";
  /** Its form there, if that is not the value itself. Undefined leaves it out. */
  toRecord?(value: Value): unknown;
  /** Under which heading the command's help has it. */
  readonly topic: "method" | "rules" | "cost" | "genetic" | "amsterdam";
}

/** Options by name. */
export type OptionTable = Readonly<Record<string, Option>>;
export type RunOptionTable = Readonly<Record<string, RunOption>>;

/** The object in which a caller gives the options of a table. */
export type OptionValues<Table> = {
  readonly [Name in keyof Table]?: Table[Name] extends { readonly rule: Rule<infer Value> }
    ? Value
    : never;
};

type Declared<Kind, Default> = Omit<Kind, "default"> & { readonly default?: Default };

export function option<Value, const Default = undefined>(
  declared: Declared<Option<Value, Default>, Default>,
): Option<Value, Default> {
  return declared as Option<Value, Default>;
}

export function runOption<Value, const Default = undefined>(
  declared: Declared<RunOption<Value, Default>, Default>,
): RunOption<Value, Default> {
  return declared as RunOption<Value, Default>;
}

/** Takes what belongs to a table, in the table's order, apart from the rest. */
export function splitOptions<Given extends object, Table extends object>(
  given: Given,
  table: Table,
): [Pick<Given, keyof Table & keyof Given>, Omit<Given, keyof Table>] {
  const own = Object.keys(table).flatMap((name) =>
    name in given ? [[name, given[name as keyof Given]]] : [],
  );
  const others = Object.entries(given).filter(([name]) => !Object.hasOwn(table, name));
  return [Object.fromEntries(own), Object.fromEntries(others) as Omit<Given, keyof Table>];
}

/** The same text exactly where two objects give the same values to a table's options. */
export function optionsKey<Table extends object>(given: OptionValues<Table>, table: Table): string {
  return JSON.stringify(Object.keys(table).map((name) => given[name as keyof Table]));
}
