// Lists that stand in one cell, as a ranking question of Microsoft Forms gives them.

import type { SchoolNames } from "../tables/school-names.js";
import { BAR } from "../ties.js";
import { areExclusive, type Column, indexesOf, saysSomething } from "./column.js";
import { plainRank } from "./numbering.js";
import { type Evidence, type Fit, openColumns, rivalColumns } from "./plan.js";
import { columnsThatMayTie } from "./tied-columns.js";

const SEPARATORS = [";", ",", "\n", "|", ">", "/", "、", "_", " "];
const CELLS_TRIED = 200;
/** Bounds the search for a tie among names that hold the list's separator. */
const LONGEST_TIE = 12;

/** The items of a list, where a tie is one item. A school's name stays whole, and numbers as in "1. North" give the order. */
export function splitList(text: string, separator: string, names: SchoolNames): string[] {
  const pieces = text.split(separator);
  const tied = separator === BAR ? 1 : text.split(BAR, LONGEST_TIE).length;
  const mostPieces = (names.mostPieces(separator) - 1) * tied + 1;
  const isWhole = tied > 1 ? names.hasAll : names.has;
  const items: { item: string; number: number }[] = [];
  for (let start = 0, length = 1; start < pieces.length; start += length) {
    const itemOf = (count: number): string => {
      const item = pieces
        .slice(start, start + count)
        .join(separator)
        .trim();
      return isWhole(item) ? item : item.replace(/^(?:\d+[.):]\s+|[["'])+|["'\]]+$/g, "");
    };
    length = Math.min(mostPieces, pieces.length - start);
    while (length > 1 && !isWhole(itemOf(length))) length--;
    const item = itemOf(length);
    const number = item === pieces[start].trim() ? Number.NaN : Number.parseInt(pieces[start], 10);
    if (item !== "")
      items.push({ item, number: item.startsWith(String(number)) ? Number.NaN : number });
  }
  if (items.every(({ number }) => number >= 0))
    items.sort((one, other) => one.number - other.number);
  return items.map(({ item }) => item);
}

/** Whether a cell is a school, or a list of them. */
export function holdsSchools(text: string, names: SchoolNames): boolean {
  return (
    names.has(text) ||
    SEPARATORS.some((separator) => {
      const items =
        text.includes(separator) && separator !== " " ? splitList(text, separator, names) : [];
      return items.filter(names.hasAll).length > items.length / 2;
    })
  );
}

/** The separator at which a column's cells fall into schools, if that reads more than the cells as they are. */
export function bestSplit(
  column: Column,
  names: SchoolNames,
): { separator: string; score: number } | undefined {
  const cells = [...column.counts].filter(([text]) => saysSomething(text)).slice(0, CELLS_TRIED);
  const unread = cells.filter(([text]) => !names.has(text) && plainRank(text) === undefined);
  const [best] = SEPARATORS.filter((separator) => unread.some(([text]) => text.includes(separator)))
    .map((separator) => {
      let [score, lists, misses] = [0, 0, 0];
      const split = cells.map(([text, times]) => ({
        text,
        times,
        tiers: splitList(text, separator, names),
      }));
      const isTie = (tier: string): boolean => !names.has(tier) && names.hasAll(tier);
      const hasBoth = split.some(({ tiers }) => tiers.length > 1 && tiers.some(isTie));
      for (const { text, times, tiers } of split) {
        // Until a cell shows both, `A|B` speaks for the bar as the separator and not for this one.
        if (!hasBoth && tiers.some(isTie)) continue;
        const items = tiers.flatMap((tier) => names.splitAtBars(tier));
        const schools = items.filter(names.has).length;
        score += times * (2 * schools - items.length);
        misses += times * (items.length - schools);
        if (!names.has(text) && schools > 0 && (schools > 1 || items.length === 1)) lists++;
      }
      // Any sentence falls into words, so spaces count only where nothing else is left.
      return { separator, score: lists > 0 && (separator !== " " || misses === 0) ? score : 0 };
    })
    .sort((one, other) => other.score - one.score);
  return best?.score > 0 ? best : undefined;
}

export function fitListCells(evidence: Evidence): Fit | undefined {
  const { known, names } = evidence;
  const named = known.get("choices");
  const mayTie = columnsThatMayTie(evidence);
  const all = (named ?? openColumns(evidence)).flatMap((column) => {
    const split = bestSplit(column, names) ?? (named && { separator: ";", score: 0 });
    if (!split || (!named && split.separator === BAR && mayTie.has(column))) return [];
    return { column, ...split };
  });
  // Beside a ranking, a form may ask to tick the schools that one knows.
  const rankings = all.filter(({ column }) => column.says("rank") && !column.says("otherSchool"));
  const found =
    rankings.length > 0 && !areExclusive(all.map(({ column }) => column)) ? rankings : all;
  if (found.length === 0) return undefined;
  const columns = found.map(({ column }) => column);
  const { separator } = found[0];
  const clear = found.every((other) => other.separator === separator) && areExclusive(columns);
  const unwanted =
    !named &&
    columns.find(
      (column) => column.says("otherSchool") && !column.says("choice") && !column.says("rank"),
    );
  return {
    plan: { layout: "cell", columns: indexesOf(columns), separator },
    score: found.reduce((sum, { score }) => sum + score, 0),
    hinted:
      named !== undefined || columns.some((column) => column.says("choice") || column.says("rank")),
    doubt: !clear
      ? rivalColumns("choices", columns)
      : unwanted
        ? { code: "list-or-not", params: { column: unwanted.location } }
        : undefined,
  };
}
