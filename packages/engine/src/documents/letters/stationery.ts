// The parts that are the same in every letter: the office's own, the method, and how to check it.

import type { LetterWords } from "../../locales/en/letters/texts.js";
import { claimOf } from "../../model/open-choices.js";
import { isLottery } from "../../solve/contract/names.js";
import type { LetterOptions } from "../../tasks/documents/options.js";
import type { Decided } from "../../tasks/documents/roll.js";
import { isUpdate } from "../../tasks/update/types.js";
import { type Content, html } from "../markup.js";
import { linesOf, paragraph, paragraphsOf, type Stationery } from "./letter-layout.js";
import { keptPriority } from "./school-classes.js";

export function stationeryOf(
  decided: Decided,
  words: LetterWords,
  { sender = "", date = "", closing = "" }: LetterOptions,
): Stationery {
  const [signer] = sender.trim().split(/\r?\n/);
  const usual = html`<p>${words.questions}</p>${signer && html`<p>${words.regards}<br>${signer}</p>`}`;
  return {
    words,
    waitingColumn:
      decided.result.summary.method === "amsterdam" ? words.reserveColumn : words.waitingColumn,
    officeText: `${sender.trim()}\n${closing.trim()}`,
    top: (signer || date) && html`<header><p>${linesOf(sender)}</p><p>${date}</p></header>`,
    end: html`${howToCheck(decided, words)}<footer>${closing.trim() ? paragraphsOf(closing) : usual}</footer>`,
  };
}

export function describeMethod(decided: Decided, words: LetterWords): string[] {
  const { input, result } = decided;
  const {
    method,
    options,
    provenOptimal,
    evolution,
    boundKeeps = [],
    warningCodes = [],
  } = result.summary;
  const { schools, students, priorities } = input;
  const hasReserves = schools.some(({ reserved = {} }) => Object.values(reserved).some(Boolean));
  const reserves = when(hasReserves, words.reservedFirst);
  if (isUpdate(result))
    return isLottery(method)
      ? [words.updatedByLine, ...reserves, words.nobodyDown]
      : [words.updatedTogether, words.nobodyDown];
  // Of the user's own fitness we know no more than that it was searched for.
  if (method === "genetic-2016" || evolution?.fitness !== undefined)
    return [words.methods["genetic-2016"]];
  const isHeld = Boolean(priorities?.length) || students.some(({ priority }) => priority);
  const hasPriority = isHeld && !options.waivePriorities;
  const promised = when(students.some(claimOf), words.promisedFirst);
  if (isLottery(method))
    return [
      words.methods[method],
      ...(hasPriority && method !== "rsd" ? [words.priority[method]] : []),
      ...when(method === "amsterdam" && options.extraSeats !== 0, words.extraPlaces),
      ...reserves,
      ...promised,
    ];
  const isWeighed = hasPriority && !warningCodes.some(({ code }) => code === "floors-dropped");
  const kept = [
    ...when(hasPriority, words.priorityKept),
    ...when(hasPriority && Boolean(priorities?.length), words.lowerClassFirst),
    ...when(hasPriority && boundKeeps.includes("twins"), words.twinsShareClass),
    ...reserves,
    ...promised,
  ];
  return [
    words.methods[method],
    ...(keptPriority(decided) ? kept : when(isWeighed, words.priorityWeighed)),
    ...when(isHeld && !hasPriority, words.priorityWaived),
    ...when(provenOptimal, words.proven),
    words.drawnAmongEquals,
  ];
}

export function hasSuppliedNumbers({ input, result }: Decided): boolean {
  return result.allocation[0]?.lottery !== undefined && input.students[0].lottery !== undefined;
}

/** It has neither the seed, which gives everyone's number, nor a digest, from which guesses can find everyone's school. */
function howToCheck(decided: Decided, words: LetterWords): Content {
  // No receipt can record a function.
  if (decided.result.summary.evolution?.fitness !== undefined) return "";
  const supplied = when(hasSuppliedNumbers(decided), words.suppliedNumbers);
  return html`<h2>${words.check}</h2>${paragraph([words.repeatable, ...supplied])}`;
}

function when(isTrue: boolean, sentence: string): string[] {
  return isTrue ? [sentence] : [];
}
