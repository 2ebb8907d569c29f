// The place in a list that a header or a cell speaks of.
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import type { Cell } from "../sheets/sheet.js";
import { choiceNumber } from "../tables/headers.js";
import { CHOICE_WORD, HINTS, wordsOf } from "./hints.js";

/** English, Dutch, German, French, Spanish, and the first few in some other languages. */
const ORDINALS = [
  "first|eerste(?:keuze|keus)?|erst(?:e[rsn]?|wunsch|wahl)|premiere?|primer[ao]?|prim[ao]|primeir[ao]|forst[ae](?:hands?val|valg)?|pierwsz[aey]|birinci",
  "second[eao]?|tweede(?:keuze|keus)?|zweit(?:e[rsn]?|wunsch|wahl)|deuxieme|segund[ao]|andra(?:handsval)?|and(?:re|et)valg|drugi[e]?|druga|ikinci",
  "third|derde(?:keuze|keus)?|dritt(?:e[rsn]?|wunsch|wahl)|troisieme|tercer[ao]?|terz[ao]|terceir[ao]|tredje(?:handsval|valg)?|trzeci[ae]?|ucuncu",
  "fourth|vierde|viert(?:e[rsn]?|wunsch|wahl)|quatrieme|[cq]uart[ao]|fj[ae]rde(?:handsval|valg)?|czwart[aey]|dorduncu",
  "fifth|vijfde|funft(?:e[rsn]?|wunsch|wahl)|cinquieme|quint[ao]|femte|besinci",
  "sixth|zesde|sechste[rsn]?|sixieme|se[xs]t[ao]",
  "seventh|zevende|sieb(?:en)?te[rsn]?|septieme|se[pt]?tim[ao]",
  "eighth|achtste|achte[rsn]?|huitieme|o[ct]tav[ao]",
  "ninth|negende|neunte[rsn]?|neuvieme|noven[ao]",
  "tenth|tiende|zehnte[rsn]?|dixieme|decim[ao]",
  "eleventh|elfde|elfte[rsn]?|onzieme|undecim[ao]",
  "twelfth|twaalfde|zwolfte[rsn]?|douzieme|duodecim[ao]",
].map((words) => new RegExp(`^(?:${words})$`));

const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
const SUFFIX = /^(?:st|nd|rd|th|e|de|ste|er|re|ere|eme|ieme|te[rs]?|[ao]|ra|da|ro|do)$/;
const CHOICE = new RegExp(`(?:^|school|project|kurs)(?:${CHOICE_WORD})$`);
const NUMBER_SIGN = /^(?:n|no|nr|number|nummer|numero)$/;

export interface Numbers {
  /** Those that are marked as a place: "2nd", "tweede", "Wunsch 2". */
  readonly places: readonly number[];
  readonly others: readonly number[];
}

export function numbersIn(text: Cell): Numbers {
  const words = wordsOf(text)
    .split(" ")
    .filter((word) => !NUMBER_SIGN.test(word));
  const [ordinals, beforeChoice, others]: number[][] = [[], [], []];
  words.forEach((word, index) => {
    const ordinal = ORDINALS.findIndex((pattern) => pattern.test(word));
    if (ordinal >= 0) ordinals.push(ordinal + 1);
    // In "The choice I made" it is no numeral.
    const isNumeral =
      ROMAN.includes(word) &&
      CHOICE.test(words[index - 1] ?? "") &&
      (word !== "i" || index === words.length - 1);
    if (isNumeral) ordinals.push(ROMAN.indexOf(word) + 1);
    if (!/^\d+$/.test(word) || Number(word) > MAX_LIST_LENGTH) return;
    const [before = "", after = ""] = [words[index - 1], words[index + 1]];
    if (SUFFIX.test(after) || CHOICE.test(before)) ordinals.push(Number(word));
    else (CHOICE.test(after) ? beforeChoice : others).push(Number(word));
  });
  // In "4. Choice 1" the 4 numbers the question, and in "1. Wahl" the choice.
  return { places: ordinals.length > 0 ? ordinals : beforeChoice, others };
}

/** A header without its numbers, to tell which columns belong together. */
export function stemOf(header: Cell): string {
  return wordsOf(header)
    .split(" ")
    .filter(
      (word) =>
        !/^\d+$/.test(word) &&
        !SUFFIX.test(word) &&
        !ORDINALS.some((ordinal) => ordinal.test(word)),
    )
    .join(" ");
}

/** 2 for "2", "2.0", "2nd" and "Keuze 2". */
export function plainRank(cell: Cell): number | undefined {
  if (cell === "") return undefined;
  const digits = /^(\d+)(?:[.,]0{0,2}|st|nd|rd|th|e|de|ste)?$/i.exec(String(cell))?.[1];
  const rank = digits === undefined ? choiceNumber(cell) : Number(digits);
  return rank !== undefined && rank >= 1 ? rank : undefined;
}

const LONGEST_RANK = 60;

/** Also for "Zweitwunsch", "2ème choix", "#2" and "1 (favourite)". */
export function rankIn(cell: Cell): number | undefined {
  const plain = plainRank(cell);
  if (plain !== undefined || typeof cell === "number" || cell.length > LONGEST_RANK) return plain;
  const numbers = cell.normalize("NFKC").match(/\d+/g) ?? [];
  const { places } = numbersIn(cell);
  if (numbers.length > 1 || places.length > 1) return undefined;
  const labelled = /^[#第]?(\d+)(?:\s*[-–=:(.°]\D*|\s*[^\0-\u024F]\D*|)$/.exec(
    cell.normalize("NFKC"),
  )?.[1];
  // "First Aid" is no rank.
  const rest = stemOf(cell);
  const isPlace =
    rest === "" ||
    HINTS.choice.test(rest) ||
    /^(?:place|plaats|platz|lugar|position|rang)$/.test(rest);
  return (isPlace && places[0]) || Number(labelled) || undefined;
}

/** A number, perhaps with words after it: "4,5" or "5 - very much". */
export function scoreIn(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  const digits = /^(-?\d+(?:[.,]\d+)?)(?:\s*[-–=:(%]\D*|\s+\D*)?$/.exec(cell)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(",", "."));
}
