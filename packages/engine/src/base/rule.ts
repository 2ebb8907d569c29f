import type { Expected } from "./message.js";

/** How a value is written as text, in a flag or a form. */
export type Form =
  | "text"
  | "number"
  | "switch"
  | "list"
  | "texts"
  | "texts by name"
  | "numbers by name"
  | "number or by name"
  | "sweep";

/** What an option may be, and how to say that to someone who got it wrong. */
export interface Rule<Value = unknown> {
  accepts(value: unknown): value is Value;
  readonly expected: Expected;
  readonly form: Form;
}

export type ByName<Value> = Readonly<Record<string, Value>>;

export function rule<Value>(
  accepts: (value: unknown) => boolean,
  expected: Expected,
  form: Form = "text",
): Rule<Value> {
  return { accepts: accepts as Rule<Value>["accepts"], expected, form };
}

export function numberBetween(least: number, most: number): Rule<number> {
  return rule(
    (value) => typeof value === "number" && value >= least && value <= most,
    { code: "number", params: { least, most } },
    "number",
  );
}

export function wholeNumber(least: number, most: number): Rule<number> {
  return rule(
    (value) => Number.isInteger(value) && numberBetween(least, most).accepts(value),
    { code: "whole-number", params: { least, most } },
    "number",
  );
}

export function wholeNumberByLevel(least: number, most: number): Rule<number | ByName<number>> {
  const { accepts } = wholeNumber(least, most);
  return rule(
    (value) => accepts(value) || isRecordOf(value, accepts),
    { code: "by-level", params: { least, most } },
    "number or by name",
  );
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Rule<Choice> {
  return rule((value) => choices.includes(value as Choice), {
    code: "one-of",
    params: { choices },
  });
}

export function someOf<const Choice extends string>(
  choices: readonly Choice[],
): Rule<readonly Choice[]> {
  return rule(
    (value) =>
      isListOf(value, oneOf(choices).accepts) &&
      value.length > 0 &&
      new Set(value).size === value.length,
    { code: "some-of", params: { choices } },
    "list",
  );
}

export function aFunction<Call>(): Rule<Call> {
  return rule((value) => typeof value === "function", { code: "function", params: {} });
}

export const TEXT: Rule<string> = rule(isText, { code: "text", params: {} });
export const SWITCH: Rule<boolean> = rule(
  (value) => typeof value === "boolean",
  { code: "boolean", params: {} },
  "switch",
);

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isListOf(value: unknown, accepts: (item: unknown) => boolean): value is unknown[] {
  // Unlike `every`, this visits the holes in a list too.
  return Array.isArray(value) && value.findIndex((item) => !accepts(item)) < 0;
}

export function isRecordOf(value: unknown, accepts: (item: unknown) => boolean): boolean {
  return isObject(value) && Object.values(value).every(accepts);
}
