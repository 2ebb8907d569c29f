// Which cells of a twins or friends column answer a question, and are no label.
import { meansNoChoice, wordsOf } from "../recognise/hints.js";
import type { Draft } from "./student-details.js";
import { isErrorValue } from "./table.js";

export type Wish = "twins" | "friends";

export type Holders = Map<string, Draft[]>;

const NO =
  /^(?:no|nope|nee|neen|niet|nein|non|nej|nie|nao|false|onwaar|falsch|faux|falso|niemand|nobody|no one|personne|nadie|kein\w*|geen \w+|no twins?|unknown|onbekend)$/;

/** Such as "I don't know yet" and "maakt niet uit". A bare "no" is left out, for the sake of "No. 2". */
const NO_ANSWER =
  /\b(?:not|dont|doesnt|(?:don|doesn|haven|can|didn) t|no (?!\d)\w+|none|nobody|any(?:one|body)|every(?:one|body)|whoever|whatever|unsure|undecided|unknown|dunno|idk|tb[acd]|maybe|niet|geen|niemand|iedereen|onbekend|onzeker|misschien|om het even|nicht|egal|sais pas|no se)\b|^(?:any|later|nothing|niks|niets|nvt|ntb|n t b|x{2,})$/;
const YES = /^(?:yes|ja|oui|si|sim|tak|true|waar|wahr|vrai|verdadero|twins?|tweeling|zwilling)$/;

/** Letters that stand for yes beside the one for no. */
const LETTER_PAIRS = ["yn", "jn", "on", "sn", "tf", "vf", "wf", "xn"];

interface Entry {
  readonly text: string;
  readonly words: string;
  readonly members: readonly Draft[];
}

/** Those who say no, and those who say yes. `everyoneWrote` is whether no cell is empty. */
export function answersAmong(
  holders: Holders,
  wish: Wish,
  everyoneWrote: boolean,
  namesAStudent: (text: string) => boolean,
): [Draft[], Draft[]] {
  const entries: Entry[] = [...holders].map(([text, members]) => ({
    text,
    words: wordsOf(text),
    members,
  }));
  const no = entries.filter((entry) => saysNo(entry, namesAStudent));
  const yes = entries.filter(
    ({ text, words }) => YES.test(words) || YES.test(opening(text)) || /^[✓✔☑]/.test(text),
  );
  // A digit or a letter may also be a label, in a series such as 0, 1, 2 or L, M, N.
  const rest = entries.filter((entry) => !no.includes(entry) && !yes.includes(entry));
  const having = (words: string): Entry[] => rest.filter((entry) => entry.words === words);
  const sizeOf = (words: string): number =>
    having(words).reduce((sum, { members }) => sum + members.length, 0);
  const onlyAmong = (signs: string): boolean =>
    rest.every(({ words }) => words.length === 1 && signs.includes(words));

  const letters = LETTER_PAIRS.find(onlyAmong);
  if (letters && (sizeOf(letters[1]) !== 2 || letters[1] === "n")) {
    yes.push(...having(letters[0]));
    no.push(...having(letters[1]));
  } else {
    const largest = rest.reduce(
      (most, { words, members }) => (/^[0nx]$/.test(words) ? most : Math.max(most, members.length)),
      0,
    );
    const zeroCounts =
      sizeOf("1") > 1 && (!everyoneWrote || (wish === "friends" && sizeOf("2") > 0));
    const lettersCount = rest.some(({ words }) => /^[a-mo-wyz]$/.test(words));
    for (const [sign, inSeries] of [
      ["0", zeroCounts],
      ["n", lettersCount],
      ["x", lettersCount],
    ] as const) {
      if (!inSeries || sizeOf(sign) > largest + (wish === "friends" ? 1 : 0))
        no.push(...having(sign));
    }
    if (onlyAmong("01") && (no.length > 0 || (wish === "twins" && sizeOf("1") > 3)))
      yes.push(...having("1"));
  }
  const inRowOrder = (some: Entry[]): Draft[] =>
    some.flatMap(({ members }) => members).sort((one, other) => one.origin.row - other.origin.row);
  return [inRowOrder(no), inRowOrder(yes)];
}

/** The first word of an answer such as "No, I have none". That of "No. 2" is part of a label. */
function opening(text: string): string {
  return wordsOf(/^(\p{L}+)\s*[,(:;.!–-]\s*\p{L}/u.exec(text)?.[1] ?? "");
}

function saysNo({ text, words }: Entry, namesAStudent: (text: string) => boolean): boolean {
  return (
    /^[?.…/_ -]+$/.test(text) ||
    (NO_ANSWER.test(words) && !namesAStudent(text)) ||
    NO.test(opening(text)) ||
    isErrorValue(text) ||
    (words.length > 1 && (NO.test(words) || meansNoChoice(text)))
  );
}
