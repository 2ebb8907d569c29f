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
