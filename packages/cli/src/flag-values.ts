import type { Form } from "@schoolmatch/engine/private/options";
import { quote } from "@schoolmatch/engine/private/words";
import { InvalidArgumentError } from "commander";

/** Reads a flag's text in each form. `earlier` is what an earlier use of the same flag gave. */
export const READERS: Readonly<
  Record<Form, ((text: string, earlier: unknown) => unknown) | undefined>
> = {
  text: undefined,
  switch: undefined,
  number,
  list,
  texts: (text, earlier) => [...(Array.isArray(earlier) ? earlier : []), text],
  "texts by name": textsByName,
  "numbers by name": numbersByName,
  "number or by name": numberOrByName,
  sweep,
};

/** Anything that is no number is passed on as text, so that the engine reports it among the rest. */
function number(text: string): number | string {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : text;
}

/** Split at commas. An item that holds one goes in quotation marks. */
export function list(text: string): string[] {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) =>
    item.trim().replace(/^"(.*)"$/, "$1"),
  );
}

/** "havo=9,vwo=9", added to those of an earlier use of the flag. A name may hold a comma. */
function numbersByName(text: string, earlier: unknown): Record<string, number | string> {
  const entries = text.split(/(?<==[^=,]*),/).map(splitPair);
  return {
    ...(typeof earlier === "object" && earlier),
    ...Object.fromEntries(entries.map(([name, value]) => [name, number(value)])),
  };
}

function numberOrByName(text: string, earlier: unknown): unknown {
  return text.includes("=") ? numbersByName(text, earlier) : number(text);
}

function splitPair(text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError(`Write ${quote(text)} as name=value.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function textsByName(text: string, earlier: unknown): Record<string, string> {
  return { ...(typeof earlier === "object" && earlier), ...Object.fromEntries([splitPair(text)]) };
}

/** "friends-weight=0,1,2" */
function sweep(text: string): { option: string; values: unknown[] } {
  const [flag, values] = splitPair(text);
  return {
    option: flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    values: list(values).map(number),
  };
}
