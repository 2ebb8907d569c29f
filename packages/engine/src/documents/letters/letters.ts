import { pause } from "../../solve/contract/steps.js";
import type { Decision } from "../../tasks/decision.js";
import { LETTER_OPTIONS, type LetterOptions } from "../../tasks/documents/options.js";
import { changedIn, requireStudents } from "../../tasks/documents/recipients.js";
import { rollOf } from "../../tasks/documents/roll.js";
import { letterHtml } from "./letter-layout.js";
import { LetterWriter } from "./letter-writer.js";
import { type Printable, printableFile } from "./printable.js";
import { stationeryOf } from "./stationery.js";

const LETTERS_PER_STEP = 100;

/** One HTML file, with a page for each student, by surname. */
export async function letters(
  decision: Decision,
  options: LetterOptions = {},
): Promise<Uint8Array> {
  return printableFile(await printableLetters(decision, options));
}

export async function printableLetters(
  decision: Decision,
  { students: chosen, ...options }: LetterOptions = {},
): Promise<Printable> {
  const roll = rollOf(decision, options, LETTER_OPTIONS);
  const { input, result } = decision;
  const ids = chosen === "changed" ? changedIn(result) : chosen;
  const words = roll.locale.letters;
  const students = roll.filed(
    ids === undefined ? input.students : requireStudents(input, ids, "students"),
  );
  const writer = new LetterWriter(decision, roll);
  const stationery = stationeryOf(decision, words, options);
  const sheets: string[] = [];
  for (const student of students) {
    // Half of the letters must not pass for all of them.
    if (options.signal?.aborted)
      throw new DOMException("The letters were cancelled.", "AbortError");
    const done = sheets.push(letterHtml(await writer.letterTo(student), stationery));
    if (done % LETTERS_PER_STEP > 0 && done < students.length) continue;
    options.onProgress?.({ done, total: students.length });
    await pause();
  }
  return { language: roll.language, title: words.title, sheets };
}
