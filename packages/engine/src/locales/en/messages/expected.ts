// What an option may be, to follow "Use".
import type { Expected } from "../../../base/message.js";
import { formatCount, listWith } from "./phrases.js";

interface Range {
  readonly least: number;
  readonly most: number;
}

function wholeNumber({ least, most }: Range): string {
  return `a whole number from ${least} to ${formatCount(most)}`;
}

export const EXPECTED = {
  number: ({ least, most }: Range) => `a number from ${least} to ${formatCount(most)}`,
  "whole-number": wholeNumber,
  "by-level": (range: Range) => `${wholeNumber(range)}, for everyone or by level`,
  "one-of": ({ choices }: { choices: readonly string[] }) => listWith("or", choices),
  "some-of": ({ choices }: { choices: readonly string[] }) =>
    `one or more of ${listWith("and", choices)}, each once`,
  boolean: () => "true or false",
  text: () => "some text",
  function: () => "a function",
  seed: () => "some text or a number",
  signal: () => "an AbortSignal",
  objective: ({ most }: { most: number }) =>
    `rank, squared, worst, top:3 or weights:0,1,3 (whole numbers up to ${formatCount(most)} that never fall)`,
  allocation: () => "an array of { student, school } objects, with ids as text",
  start: ({ methods }: { methods: readonly string[] }) => `${methods.join(", ")} or an allocation`,
  sweep: (range: Range) =>
    `the friends weight or the balance weight, with one or more values, each ${wholeNumber(range)}`,
  receipt: () => "a receipt",
  demand: () => "an object with schools and levels",
  "group-sizes": () => "a size above 0 for each group",
  "seats-by-school": () => "a whole number of seats for each school",
  "seat-goal": ({ most }: { most: number }) => `first, unplaced, or top:K with K from 1 to ${most}`,
  headers: () => "a header for each column",
  "header-list": () => "a list of headers",
  aliases: () => "a school for each misspelling",
  schools: () => "one or more schools",
} satisfies { [One in Expected as One["code"]]: (params: One["params"]) => string };
