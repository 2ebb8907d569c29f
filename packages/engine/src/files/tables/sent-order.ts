// The order in which a form's answers were sent, by their timestamps.
import type { Cell } from "../sheets/sheet.js";

export interface Stamped {
  /** A workbook's dates are numbers of days. */
  readonly time: Cell;
}

/** Oldest first. Undefined where the timestamps leave doubt. */
export type SentOrder = <Item extends Stamped>(some: readonly Item[]) => Item[] | undefined;

const MONTHS = "jan feb m[aä]a?r|mrt apr ma[yi]|mei jun jul aug sep o[ck]t nov de[cz]"
  .split(" ")
  .map((start) => new RegExp(`\\b(?:${start})`));
const CLOCK =
  /(?:^|[ t,])(\d\d?)[:.](\d\d)(?:[:.](\d\d))?(?![./-]\d{4})(?:\.\d+)?\s*(?:([ap])\.? ?m\b)?/;
const SHORTEST_DATE = 6;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const MS_A_DAY = 86_400_000;

/** `all` are the table's rows, which show whether 3/4 has its day or its month first. */
export function sentOrderIn(all: readonly Stamped[]): SentOrder {
  const ways = [true, false].map((isDayFirst) => {
    const days = all.map(({ time }) => daysAt(time, isDayFirst)).filter(Number.isFinite);
    const rises = days.every((day, at) => at === 0 || day >= days[at - 1]);
    const falls = !rises && days.every((day, at) => at === 0 || day <= days[at - 1]);
    // An export is sorted by time, unless someone has sorted it again.
    return { isDayFirst, falls, fit: 2 * days.length + Number(rises || falls) };
  });
  const likely = ways.filter(({ fit }) => ways.every((other) => other.fit <= fit));
  return (some) => {
    if (some.every(({ time }) => time === "")) return [...some];
    const [order, other = order] = likely.map(({ isDayFirst, falls }) => {
      const dayOf = ({ time }: Stamped): number => daysAt(time, isDayFirst);
      if (!some.map(dayOf).every(Number.isFinite)) return undefined;
      return (falls ? some.toReversed() : some).toSorted((one, next) => dayOf(one) - dayOf(next));
    });
    return order?.every((item, place) => item === other?.[place]) ? order : undefined;
  };
}

/** As a spreadsheet counts them, or NaN. */
function daysAt(time: Cell, isDayFirst: boolean): number {
  if (typeof time === "number") return time;
  if (/^\d+(?:[.,]\d+)?$/.test(time)) return Number(time.replace(",", "."));
  const text = time.toLowerCase();
  const clock = CLOCK.exec(text.slice(SHORTEST_DATE));
  const date = clock ? text.slice(0, SHORTEST_DATE + clock.index) : text;
  const [year, month, day] = dateIn(date, isDayFirst);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return Number.NaN;
  const [, hours = 0, minutes = 0, seconds = 0, half] = clock ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const fullYear = year < 100 ? 2000 + year : year;
  const moment = Date.UTC(fullYear, month - 1, day, hour, Number(minutes), Number(seconds));
  return (moment - DAY_ZERO) / MS_A_DAY;
}

function dateIn(text: string, isDayFirst: boolean): [year: number, month: number, day: number] {
  const [first, second, third] = (text.match(/\d+/g) ?? []).map(Number);
  const named = MONTHS.findIndex((month) => month.test(text)) + 1;
  if (named > 0) return first > 31 ? [first, named, second] : [second, named, first];
  if (first > 31) return [first, second, third];
  // Those who put the month first write slashes.
  return isDayFirst || !text.includes("/") ? [third, second, first] : [third, first, second];
}
