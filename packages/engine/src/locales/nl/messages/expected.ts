// What an option may be, to follow "Gebruik".

import type { ParamsOf, Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/expected.js";
import { formatCount, listWith } from "./phrases.js";

type Range = ParamsOf<typeof english.EXPECTED.number>;

function between({ least, most }: Range): string {
  return `van ${formatCount(least)} tot en met ${formatCount(most)}`;
}

export const EXPECTED: Translation<typeof english.EXPECTED> = {
  number: (range) => `een getal ${between(range)}`,
  "whole-number": (range) => `een geheel getal ${between(range)}`,
  "by-level": (range) => `een geheel getal ${between(range)}, voor iedereen of per niveau`,
  "one-of": ({ choices }) => listWith("of", choices),
  "some-of": ({ choices }) => `een of meer van ${listWith("en", choices)}, elk één keer`,
  boolean: () => "true of false",
  text: () => "tekst",
  function: () => "een functie",
  seed: () => "tekst of een getal",
  signal: () => "een AbortSignal",
  objective: ({ most }) =>
    `rank, squared, worst, top:3 of weights:0,1,3 (gehele getallen tot en met ${formatCount(most)} die nergens dalen)`,
  allocation: () => "een array van objecten { student, school }, met de id's als tekst",
  start: ({ methods }) => `${methods.join(", ")} of een indeling`,
  sweep: (range) =>
    `het gewicht van vrienden of van spreiding, met een of meer gehele getallen ${between(range)}`,
  receipt: () => "een controlebewijs",
  demand: () => "een object met scholen en niveaus",
  "group-sizes": () => "voor elke groep een omvang boven 0",
  "seats-by-school": () => "voor elke school een geheel aantal plaatsen",
  "seat-goal": ({ most }) => `first, unplaced, of top:K met K van 1 tot en met ${most}`,
  headers: () => "voor elke kolom een kolomkop",
  "header-list": () => "een lijst van kolomkoppen",
  aliases: () => "voor elke verkeerde schrijfwijze een school",
  schools: () => "een of meer scholen",
};
