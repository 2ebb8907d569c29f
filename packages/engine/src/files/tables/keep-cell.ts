import { wordsOf } from "../recognise/hints.js";
import { meansNothing } from "./table.js";

const YES = /^(?:yes|y|ja|j|oui|si|true|waar|wahr|vrai|x|1|keep|behouden|houden)$/;
const NO = /^(?:no|n|nee|neen|nein|non|false|onwaar|falsch|faux|0)$/;
const TICK = /^[✓✔☑✅]\uFE0F?$/;

/** Text that is neither yes nor no is passed on as it is, for `checkInput` to report. */
export function readKeep(text: string): boolean | undefined {
  if (text === "") return undefined;
  // A form's answer may go on, as in "Yes, we stay".
  const answer = wordsOf(text.replace(/^(\p{L}+)\s*[,:;].*/su, "$1"));
  if (YES.test(answer) || TICK.test(text)) return true;
  if (NO.test(answer) || text === "☐") return false;
  return meansNothing(text) ? undefined : (text as unknown as boolean);
}
