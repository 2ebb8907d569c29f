// The parts that are the same in every letter: the office's own, the method, and how to check it.

import { isLottery } from "../../contract/names.js";
import type { LetterOptions } from "../../tasks/documents/options.js";
import type { Decided } from "../../tasks/documents/roll.js";
import { allocationDigest } from "../../tasks/receipt/digests.js";
import { isUpdate } from "../../tasks/update/types.js";
import { type Content, html } from "../markup.js";
import type { LetterWords } from "./english.js";
import { linesOf, paragraph, paragraphsOf, type Stationery } from "./letter-layout.js";

/** Of the receipt's digest of the result: few enough to compare by eye. */
const CHECK_DIGITS = 16;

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

export function describeMethod({ input, result }: Decided, words: LetterWords): string[] {
  const { method, provenOptimal, evolution } = result.summary;
  if (isUpdate(result))
    return [isLottery(method) ? words.updatedByLine : words.updatedTogether, words.nobodyDown];
  // Of the user's own fitness we know no more than that it was searched for.
  if (method === "genetic-2016" || evolution?.fitness !== undefined)
    return [words.methods["genetic-2016"]];
  const hasPriority =
    Boolean(input.priorities?.length) || input.students.some(({ priority }) => priority);
  const told = [words.methods[method]];
  if (isLottery(method)) {
    if (!hasPriority || method === "rsd") return told;
    return [...told, method === "amsterdam" ? words.priorityAtFirstChoice : words.priorityFirst];
  }
  if (hasPriority) told.push(words.priorityWeighed);
  if (provenOptimal) told.push(words.proven);
  return [...told, words.drawnAmongEquals];
}

function howToCheck({ input, result }: Decided, words: LetterWords): Content {
  const { method, seed, evolution } = result.summary;
  // No receipt can record a function.
  if (evolution?.fitness !== undefined) return "";
  const isSupplied =
    result.allocation[0]?.lottery !== undefined && input.students[0].lottery !== undefined;
  const code = allocationDigest(result.allocation).slice(0, CHECK_DIGITS);
  return html`<h2>${words.check}</h2>${paragraph([words.repeatable, ...(isSupplied ? [words.suppliedNumbers] : [])])}
<p class="details">${words.method}: <b>${method}</b> · ${words.seed}: <b>${seed}</b> · ${words.fingerprint}: <b>${code}</b></p>`;
}
