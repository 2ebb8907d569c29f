// Twins and friends as people write them: a shared label, yes and no, or each other's names.
import { compareText, foldName } from "../../base/text.js";
import { isNumber, meansNoChoice, wordsOf } from "../recognise/hints.js";
import type { People } from "./people.js";
import type { Draft } from "./student-details.js";
import { isErrorValue, type Table } from "./table.js";

type Wish = "twins" | "friends";
type Holders = Map<string, Draft[]>;

const NO =
  /^(?:no|nope|nee|neen|niet|nein|non|nej|nie|nao|false|onwaar|falsch|faux|falso|niemand|nobody|no one|personne|nadie|kein\w*|geen \w+|no twins?|unknown|onbekend)$/;
const YES = /^(?:yes|ja|oui|si|sim|tak|true|waar|wahr|vrai|verdadero|twins?|tweeling|zwilling)$/;
/** These may be labels as well, in a series such as 0, 1, 2 or L, M, N. */
const SHORT_NO = /^(?:0|n|f)$/;
const SHORT_YES = /^(?:1|y|j|x|t|o|s|v)$/;
const BETWEEN_NAMES = /\s*(?:[,;|/&+\n]|\s(?:and|en|und|et|y)\s)\s*/;

/** Leaves each set with one label, and says what it took for granted. */
export function readWish(
  table: Table,
  students: readonly Draft[],
  wish: Wish,
  people: People,
): void {
  let holders = holdersOf(students, wish);
  if (holders.size === 0) return;
  const file = table.label;
  const [no, yes] = answersAmong(holders, wish);
  for (const student of no) student[wish] = undefined;
  if (yes.length > 2) {
    const rows = yes.map(({ origin }) => origin.row);
    table.reading.report(yes[0].origin, {
      code: "yes-without-whose",
      params: { wish, rows, column: table.locate(table.column(wish) as number) },
    });
    for (const student of yes) student[wish] = undefined;
  } else if (yes.length === 2) {
    for (const student of yes)
      student[wish] = yes.map((one) => one[wish] as string).sort(compareText)[0];
    table.reading.warn({
      code: "yes-paired",
      params: { file, wish, students: yes.map(({ id }) => id) },
    });
  }

  holders = holdersOf(students, wish);
  const unknown = linkNamed(table, holders, wish, people);
  const lone = [...holdersOf(students, wish)].flatMap(([text, members]) =>
    members.length === 1 ? { text, student: members[0] } : [],
  );
  const unmatched = [...lone, ...unknown].sort(
    (one, other) => one.student.origin.row - other.student.origin.row,
  );
  if (unmatched.length === 0) return;
  const rows = [...new Set(unmatched.map(({ student }) => student.origin.row))];
  table.reading.warn({
    code: "wish-for-nobody",
    params: { file, wish, example: unmatched[0].text, rows },
  });
}

function holdersOf(students: readonly Draft[], wish: Wish): Holders {
  const holders: Holders = new Map();
  for (const student of students) {
    const label = student[wish];
    if (label === undefined) continue;
    const members = holders.get(label) ?? [];
    holders.set(label, members);
    members.push(student);
  }
  return holders;
}

/** Those who say no, and those who say yes. */
function answersAmong(holders: Holders, wish: Wish): [Draft[], Draft[]] {
  const entries = [...holders].map(([text, members]) => ({ text, words: wordsOf(text), members }));
  type Entry = (typeof entries)[number];
  const isShort = ({ words }: Entry): boolean => SHORT_NO.test(words) || SHORT_YES.test(words);
  const saysNo = (entry: Entry): boolean =>
    !isShort(entry) &&
    (NO.test(entry.words) ||
      meansNoChoice(entry.text) ||
      isErrorValue(entry.text) ||
      entry.text === "?");
  const saysYes = ({ text, words }: Entry): boolean => YES.test(words) || /^[✓✔☑]/.test(text);
  const labels = entries.filter((entry) => !isShort(entry) && !saysNo(entry) && !saysYes(entry));
  const largest = labels.reduce(
    (most, { members }) => Math.max(most, members.length),
    wish === "twins" || labels.length === 0 ? 3 : 6,
  );
  const short = entries.filter(isShort);
  // Sets 0 and 1 of two twins each are labels; a 0 that most students have is not.
  const areAnswers =
    labels.length === 0 &&
    (short.length < entries.length ||
      short.some(
        ({ words, members }) =>
          (!isNumber(words) && /^[njy]$/.test(words)) ||
          (members.length > largest && (wish === "twins" || words === "0")),
      ));
  const meansNo = (entry: Entry): boolean =>
    saysNo(entry) ||
    (SHORT_NO.test(entry.words) &&
      (areAnswers || entry.members.length > largest || entry.members.length === 1)) ||
    (entry.words === "x" &&
      labels.length > 0 &&
      (entry.members.length > largest || labels.every(({ words }) => words.length > 1)));
  const meansYes = (entry: Entry): boolean =>
    saysYes(entry) ||
    (SHORT_YES.test(entry.words) &&
      areAnswers &&
      (entry.words !== "1" || entries.every(({ words }) => words === "0" || words === "1")));
  const membersOf = (test: (entry: Entry) => boolean): Draft[] =>
    entries.filter(test).flatMap(({ members }) => members);
  return [
    membersOf(meansNo),
    membersOf(meansYes).sort((one, other) => one.origin.row - other.origin.row),
  ];
}

/** Joins those who name each other, and labels that differ only in capitals. Gives the names that nobody has. */
function linkNamed(
  table: Table,
  holders: Holders,
  wish: Wish,
  people: People,
): { text: string; student: Draft }[] {
  const namesIn = (label: string): string[] =>
    people.find(label) ? [label] : label.split(BETWEEN_NAMES).filter(Boolean);
  const codesAreIds = codesNameStudents(holders, people, wish, namesIn);
  const sets = new Sets();
  const spellings = new Map<string, Draft[]>();
  const unknown: { text: string; student: Draft }[] = [];
  let naming = 0;
  for (const [label, members] of holders) {
    const alike = spellings.get(foldName(label));
    const isSlip = alike && (alike.length === 1 || members.length === 1);
    spellings.set(foldName(label), members);
    const names = namesIn(label).filter((name) => codesAreIds || !isCode(name));
    const named = names.flatMap((name) => people.find(name) ?? []);
    for (const other of [...members, ...named, ...(isSlip ? alike : [])])
      sets.join(members[0], other);
    if (named.every((student) => members.includes(student))) continue;
    naming += members.length;
    for (const text of names) if (!people.find(text)) unknown.push({ text, student: members[0] });
  }
  const used = new Set(holders.keys());
  for (const set of sets.all()) {
    if (set.every((student) => student[wish] === set[0][wish])) continue;
    let label = set.map(({ id }) => id).sort(compareText)[0];
    while (used.has(label) && !set.includes((holders.get(label) ?? [])[0])) label += "+";
    used.add(label);
    for (const student of set) student[wish] = label;
  }
  if (naming > 0)
    table.reading.warn({
      code: "wishes-by-name",
      params: { file: table.label, wish, count: naming },
    });
  return unknown;
}

/** Short texts and numbers, which may be a label or an id. */
function isCode(text: string): boolean {
  return !/\p{L}{3}/u.test(text) || /^\p{L}+[ _-]?\d+$/u.test(text);
}

/** Labels are shared, and ids mostly are not. Small numbers that nobody returns stay labels. */
function codesNameStudents(
  holders: Holders,
  people: People,
  wish: Wish,
  namesIn: (label: string) => string[],
): boolean {
  const codes = [...holders].filter(([label]) => namesIn(label).some(isCode));
  const othersIn = (label: string | undefined, holder: Draft): Draft[] =>
    namesIn(label ?? "")
      .flatMap((name) => people.find(name) ?? [])
      .filter((named) => named !== holder);
  const naming = codes.filter(
    ([label, members]) => members.length === 1 && othersIn(label, members[0]).length > 0,
  );
  const mutual = naming.some(([label, [holder]]) =>
    othersIn(label, holder).some((named) => othersIn(named[wish], named).includes(holder)),
  );
  const shared = codes.filter(([, members]) => members.length > 1).length;
  const countsUp = codes.every(([label]) => isNumber(label) && Number(label) <= codes.length);
  return mutual ? naming.length >= shared : naming.length > shared && !countsUp;
}

/** Students, joined into sets. */
class Sets {
  private readonly setOf = new Map<Draft, Draft[]>();

  join(one: Draft, other: Draft): void {
    const [larger, smaller] = [one, other]
      .map((student) => this.setOf.get(student) ?? [student])
      .sort((first, second) => second.length - first.length);
    if (larger[0] === smaller[0]) return;
    this.setOf.set(larger[0], larger);
    for (const student of smaller) {
      larger.push(student);
      this.setOf.set(student, larger);
    }
  }

  all(): Set<Draft[]> {
    return new Set(this.setOf.values());
  }
}
