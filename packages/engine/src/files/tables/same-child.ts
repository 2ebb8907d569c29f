// Which rows of a students table seem to be of one child.
import { mayRepeat } from "../../base/repeats.js";
import { areSpeltAlike, bareWords } from "../../base/spelling.js";
import { Sets } from "./sets.js";

/** What a row says of its child. A text is empty where it says nothing. */
export interface Answer {
  readonly row: number;
  readonly id: string;
  readonly name: string;
  readonly number: string;
  readonly address: string;
}

/** An address that sent more is a teacher's or an office's. */
const LARGEST_FAMILY = 12;
const SHORTEST_WITH_A_SLIP = 5;

/** Each set is in the order of its rows. */
export function ofOneChild<Row extends Answer>(answers: readonly Row[]): Row[][] {
  const sets = new Sets<Row>();
  const join = (keyOf: (answer: Row, index: number) => string, fits: Fits = () => true): void => {
    for (const sharers of sharing(answers, keyOf)) {
      sharers.forEach((later, place) => {
        const earlier = sharers.find(
          (other, at) =>
            at >= place || (!areNumberedApart(other, later) && fits(other, later, sharers.length)),
        );
        if (earlier && earlier !== later) sets.join(earlier, later);
      });
    }
  };
  join(({ number }) => looseId(number));
  const words = answers.map(({ name }) => bareWords(name));
  join((_, index) => words[index].join(""));
  join((_, index) => words[index].sort().join(" "));
  join(
    ({ id }) => looseId(id),
    (one, other, count) => !one.name || !other.name || mayBeOneInFamily(one, other, count),
  );
  join(({ address }) => address.toLowerCase(), mayBeOneInFamily);
  const byRow = (one: Row, other: Row): number => one.row - other.row;
  return [...sets.all()].map((set) => set.sort(byRow)).sort(([one], [other]) => byRow(one, other));
}

type Fits = (one: Answer, other: Answer, sharers: number) => boolean;

/** The sets of items that have one key, unless that is empty. */
export function sharing<Item>(
  items: readonly Item[],
  keyOf: (item: Item, index: number) => string,
): Item[][] {
  const keys = items.map(keyOf);
  if (keys.every((key) => key === "")) return [];
  const marks = mayRepeat(keys, (key) => key);
  const sets = new Map<string, Item[]>();
  keys.forEach((key, index) => {
    if (marks[index] && key !== "")
      sets.get(key)?.push(items[index]) ?? sets.set(key, [items[index]]);
  });
  return [...sets.values()].filter(({ length }) => length > 1);
}

/** The same text for ids that differ only in capitals, spaces or accents. */
export function looseId(id: string): string {
  if (!/[^!-~]/.test(id)) return id.toLowerCase();
  const plain = /[^ -~]/.test(id) ? id.normalize("NFKD").replace(/\p{M}/gu, "") : id;
  return plain.toLowerCase().replace(/\s+/g, "");
}

export function shareAWord(one: string, other: string): boolean {
  const words = bareWords(one);
  return bareWords(other).some((word) => words.includes(word));
}

function areNumberedApart(one: Answer, other: Answer): boolean {
  return one.number !== "" && other.number !== "" && looseId(one.number) !== looseId(other.number);
}

/** A name that was completed or corrected. Twins may be Ada and Ava, so first names must sound the same. */
function mayBeOneInFamily(one: Answer, other: Answer, family: number): boolean {
  if (family > LARGEST_FAMILY) return false;
  const [shorter, longer] = [one, other]
    .map(({ name }) => bareWords(name).map(bySound))
    .sort((first, second) => first.length - second.length);
  return (
    shorter.every((word) => longer.includes(word)) ||
    (shorter[0] === longer[0] && areSpeltAlike(shorter, longer, SHORTEST_WITH_A_SLIP))
  );
}

function bySound(word: string): string {
  return word
    .replaceAll("ph", "f")
    .replace(/ij|y/g, "i")
    .replace(/(?<=[at])h\b|(?<=t)h/g, "")
    .replace(/(\p{L})\1/gu, "$1");
}
