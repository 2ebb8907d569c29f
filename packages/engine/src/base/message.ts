/** Something to tell a user, as plain data. A catalogue puts it into words. */
export interface Message {
  readonly code: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** The words for each code, in one language. */
export type Catalogue<Words = string> = Readonly<Record<string, (params: never) => Words>>;

export type ParamsOf<Entry> = Entry extends () => unknown
  ? Record<string, never>
  : Entry extends (params: infer Params) => unknown
    ? Params
    : never;

/** The messages that a catalogue has words for, each with its own parameters. */
export type MessageIn<Entries> = {
  [Code in keyof Entries]: { readonly code: Code; readonly params: ParamsOf<Entries[Code]> };
}[keyof Entries];

/** What another language must supply: the same codes and parameters, with any words. */
export type Translation<Entries extends Catalogue<unknown>> = {
  readonly [Code in keyof Entries]: (params: ParamsOf<Entries[Code]>) => ReturnType<Entries[Code]>;
};

export type ProblemWords = readonly [cause: string, remedy: string];

export function say<Entries extends Catalogue<unknown>>(
  catalogue: Entries,
  { code, params }: NoInfer<MessageIn<Entries>>,
): ReturnType<Entries[keyof Entries]> {
  return catalogue[code](params as never) as ReturnType<Entries[keyof Entries]>;
}

/** For a message from a file or a front end, which may lack a code or have one that is not in the catalogue. */
export function sayIfKnown<Words>(
  catalogue: Catalogue<Words>,
  { code, params }: Partial<Message> = {},
): Words | undefined {
  return code !== undefined && params && Object.hasOwn(catalogue, code)
    ? catalogue[code](params as never)
    : undefined;
}

/**
 * For `JSON.stringify`. What the command prints and stores has the texts alone, so that its bytes do not
 * depend on the codes. A list of codes is never empty, and no other value has a message's shape.
 */
export function withoutCodes(_key: string, value: unknown): unknown {
  const first: Partial<Message> | null | undefined = Array.isArray(value) ? value[0] : value;
  return typeof first?.code === "string" && typeof first.params === "object" ? undefined : value;
}

/** Where something is wrong. */
export interface Location {
  readonly file?: string;
  readonly row?: number;
  /** Where it is in plain objects, such as `students[3]`. */
  readonly path?: string;
  /** The option at fault, such as `population`. */
  readonly option?: string;
}

/** A column as a spreadsheet shows it. The header is empty if there is none. */
export interface SheetColumn {
  readonly letters: string;
  readonly header: string | number;
}

type Codes<Code, Params = Record<string, never>> = Code extends string
  ? { readonly code: Code; readonly params: Readonly<Params> }
  : never;

/** What an option may be, as a message. */
export type Expected =
  | Codes<"number" | "whole-number" | "by-level" | "sweep", { least: number; most: number }>
  | Codes<"objective" | "seat-goal", { most: number }>
  | Codes<"one-of" | "some-of", { choices: readonly string[] }>
  | Codes<"start", { methods: readonly string[] }>
  | Codes<"boolean" | "text" | "function" | "seed" | "signal" | "allocation" | "receipt" | "demand">
  | Codes<"group-sizes" | "seats-by-school" | "headers" | "header-list" | "aliases" | "schools">;
