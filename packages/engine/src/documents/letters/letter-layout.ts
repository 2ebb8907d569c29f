// One letter on its page.

import type { LetterWords } from "../../locales/en/letters/texts.js";
import { type Content, html, type Markup } from "../markup.js";

export interface RefusalRow {
  readonly rank: number;
  readonly school: string;
  readonly reason: string;
  readonly inLine?: string;
}

/** What one family is told, in words. */
export interface Letter {
  readonly addressee: string;
  readonly reference?: string;
  readonly headline: string;
  readonly school: string | null;
  /** Below the headline. */
  readonly outcome: readonly string[];
  readonly refusals: readonly RefusalRow[];
  /** Below the refusals. */
  readonly notes: readonly string[];
  readonly how: readonly string[];
}

/** What all letters share. */
export interface Stationery {
  readonly words: LetterWords;
  readonly waitingColumn: string;
  readonly top: Content;
  readonly end: Content;
  /** The office's sender and closing, whose length bears on the size of the print. */
  readonly officeText: string;
}

/** About how many characters fit on a line of the table, and of the page. */
const PER_LINE = { school: 24, reason: 40, page: 80 };
/** With more lines than this in the table and the office's texts, smaller print keeps a letter on one page. */
const MOST_LINES = { usual: 15, long: 27 };
/** Those limits leave room for so many lines of notes and method. */
const USUAL_RULE_LINES = 8;

export function letterHtml(letter: Letter, stationery: Stationery): string {
  const { words, waitingColumn, top, end, officeText } = stationery;
  const { addressee, reference, headline, school, outcome, refusals, notes, how } = letter;
  const article = html`<article${printSize(letter, officeText)}>${top}
<p class="addressee">${words.to} <b>${addressee}</b>${reference && html`<br>${reference}`}</p>
<p>${words.greeting}</p>
<div class="outcome"><h1>${school === null ? headline : html`<span>${headline} </span>${school}`}</h1>${paragraph(outcome)}</div>
${refusals.length > 0 && html`<h2>${school === null ? words.whyNotAny : words.whyNotHigher}</h2>${refusalTable(refusals, words, waitingColumn)}${paragraph(notes)}`}
${how.length > 0 && html`<h2>${words.how}</h2>${paragraph(how)}`}
${end}</article>`;
  // Joining makes one flat string. Kept as its hundred pieces, a city's letters swamp the garbage collector.
  return [article.text, "\n"].join("");
}

function printSize({ refusals, notes, how }: Letter, officeText: string): Content {
  const linesIn = ({ school, reason }: RefusalRow): number =>
    Math.ceil(Math.max(school.length / PER_LINE.school, reason.length / PER_LINE.reason));
  const office = officeText.split("\n").length + officeText.length / PER_LINE.page;
  const rules = Math.max(0, [...notes, ...how].join(" ").length / PER_LINE.page - USUAL_RULE_LINES);
  const lines = refusals.reduce((sum, row) => sum + linesIn(row), Math.floor(office + rules) - 1);
  if (lines <= MOST_LINES.usual) return "";
  return html` class="${lines <= MOST_LINES.long ? "long" : "long longest"}"`;
}

function refusalTable(
  refusals: readonly RefusalRow[],
  words: LetterWords,
  waitingColumn: string,
): Markup {
  const waits = refusals.some(({ inLine }) => inLine !== undefined);
  const titles = [words.choiceColumn, words.schoolColumn, words.reasonColumn];
  return html`<table class="refusals"><thead><tr>${[...titles, ...(waits ? [waitingColumn] : [])].map((title) => html`<th>${title}</th>`)}</tr></thead><tbody>
${refusals.map(
  ({ rank, school, reason, inLine = "–" }) =>
    html`<tr><td>${rank}</td><td>${school}</td><td>${reason}</td>${waits && html`<td>${inLine}</td>`}</tr>\n`,
)}</tbody></table>`;
}

export function paragraph(sentences: readonly string[]): Content {
  return sentences.length > 0 && html`<p>${sentences.join(" ")}</p>`;
}

/** The office's own text: an empty line starts a paragraph, and other line breaks are kept. */
export function paragraphsOf(text: string): Markup[] {
  return text
    .trim()
    .split(/\s*\n\s*\n\s*/)
    .map((part) => html`<p>${linesOf(part)}</p>`);
}

export function linesOf(text: string): Content {
  return text
    .trim()
    .split(/\r?\n/)
    .map((line, index) => html`${index > 0 && html`<br>`}${line}`);
}
