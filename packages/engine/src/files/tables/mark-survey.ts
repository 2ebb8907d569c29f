import type { Column } from "../recognise/column.js";
import { bestByLegend, isNumber } from "../recognise/hints.js";
import { numbersIn } from "../recognise/numbering.js";
import { columnsIn } from "../recognise/plan.js";
import type { StudentsPlan } from "../recognise/students.js";
import type { FileFault } from "../sheets/sheet.js";
import type { RankedChoice } from "./list-layouts.js";
import type { SchoolNames } from "./school-names.js";
import type { Draft } from "./student-details.js";
import type { Table } from "./table.js";

/** Fewer lists than this may agree by chance. */
const TELLING_LISTS = 8;
const FEWEST_LISTS = 3;
const TENS = 10;
const MOST_PAIRS = 100_000;

/** Watches the lists go by for signs that their numbers or their order mean something else. */
export class MarkSurvey {
  private lists = 0;
  private withoutFirst = 0;
  private tied = 0;
  /** Lists with ties that are numbered neither 1, 1, 2 nor 1, 1, 3. */
  private oddlyTied = 0;
  private beyond?: { row: number; value: number };
  private longerLists = 0;
  /** How the lists in one cell begin. If all begin alike, they may simply agree. */
  private readonly firsts = new Set<string>();
  /** Which school came after which, until two come both ways round. */
  private pairs: Set<string> | undefined = new Set();

  constructor(
    private readonly table: Table,
    private readonly plan: StudentsPlan,
    private readonly names: SchoolNames,
  ) {}

  /** The choices are in order. */
  add({ origin, ranks }: Draft, choices: readonly RankedChoice[]): void {
    const { layout } = this.plan.lists;
    if (layout === "cell" && !ranks) this.addOrder(choices);
    if (layout === "cell" || layout === "columns" || choices.length === 0) return;
    const [step, last] = [choices[0].rank, choices[choices.length - 1].rank];
    this.lists++;
    if (ranks) this.addTies(choices, ranks);
    // Some number their choices 10, 20, 30.
    const placeOf = (position: number): number =>
      (step === TENS && ranks?.[position]) || position + 1;
    if (step > 1 && choices.some(({ rank }, position) => rank !== step * placeOf(position)))
      this.withoutFirst++;
    if (last > Math.max(this.names.byId.size, choices.length))
      this.beyond ??= { row: origin.row, value: last };
  }

  conclude(): void {
    const { reading, label: file } = this.table;
    const { scores, ranks } = reading.options;
    const { lists, columns } = this.plan;
    const isNumbered = lists.layout === "long" || lists.layout === "grid";
    if ((scores || ranks === "from-0") && !isNumbered)
      this.table.refuseHeader({
        code: "no-numbers-here",
        params: { option: scores ? "scores" : "ranks" },
      });
    if (scores || ranks) return;
    if (this.beyond && this.names.byId.size > 0 && 2 * this.withoutFirst >= this.lists) {
      const { row, value } = this.beyond;
      const params = { value, schools: this.names.byId.size };
      reading.report({ file, row }, { code: "not-ranks", params });
      return;
    }
    const inLists = columns.filter(({ index }) => columnsIn(lists).includes(index));
    const doubt = isNumbered ? this.doubtOfNumbers(inLists) : this.doubtOfOrder();
    if (doubt) this.table.ask(doubt);
  }

  private doubtOfNumbers(inLists: readonly Column[]): FileFault | undefined {
    const { lists } = this.plan;
    const legend = inLists.find(({ header }) => bestByLegend(header) === "highest");
    if (legend) return { code: "highest-is-best", params: { column: legend.location } };
    if (lists.layout === "grid" && lists.tick !== undefined) return undefined;
    const lacksFirsts = 2 * this.withoutFirst > this.lists;
    if (lacksFirsts && (this.oddlyTied > 0 || this.lists >= FEWEST_LISTS))
      return { code: "ratings-not-ranks", params: {} };
    const isExplained = inLists.some(({ header }) => bestByLegend(header) === "lowest");
    const isRank = (column: Column): boolean => column.says("rank") || column.mostly(isOrdinal);
    // On a short scale, ratings skip no number either.
    const isMostlyTied =
      this.lists >= TELLING_LISTS && 4 * this.tied > 3 * this.lists && !inLists.some(isRank);
    if (!isExplained && (isMostlyTied || 5 * this.oddlyTied > Math.max(this.tied, this.lists / 2)))
      return { code: "may-be-ratings", params: {} };
    if (lists.layout !== "grid") return undefined;
    const scored = inLists.filter((column) => column.says("score") && !isRank(column));
    if (!isExplained && 2 * scored.length > inLists.length)
      return { code: "may-be-scores", params: { column: scored[0].location } };
    return mayCountFromZero(inLists) ? { code: "may-count-from-zero", params: {} } : undefined;
  }

  private doubtOfOrder(): FileFault | undefined {
    const isFixed = this.pairs && this.longerLists >= TELLING_LISTS && this.firsts.size > 1;
    return isFixed ? { code: "may-be-ticks", params: {} } : undefined;
  }

  /** Ratings have equal numbers too, and would be read backwards. */
  private addTies(choices: readonly RankedChoice[], tiers: readonly number[]): void {
    const step = choices[0].rank === TENS ? TENS : 1;
    const isPlace = ({ rank }: RankedChoice, position: number): boolean =>
      rank === step * tiers[position] || rank === step * (tiers.indexOf(tiers[position]) + 1);
    this.tied++;
    if (!choices.every(isPlace)) this.oddlyTied++;
  }

  private addOrder(choices: readonly RankedChoice[]): void {
    if (choices.length > 1) this.longerLists++;
    if (choices.length > 0) this.firsts.add(choices[0].school);
    for (let first = 0; first < choices.length; first++) {
      for (const { school } of this.pairs ? choices.slice(first + 1) : []) {
        this.pairs?.add(`${choices[first].school}\n${school}`);
        if (
          this.pairs?.has(`${school}\n${choices[first].school}`) ||
          Number(this.pairs?.size) > MOST_PAIRS
        )
          this.pairs = undefined;
      }
    }
  }
}

/** Such as "2nd choice", which is no score whatever the header says. */
function isOrdinal(text: string): boolean {
  return numbersIn(text).places.length > 0;
}

/** Where 0 means "not chosen", lists seldom all have just one, and hardly ever beside an empty cell. */
function mayCountFromZero(grid: readonly Column[]): boolean {
  let [lists, fromZero, hasEmpty] = [0, 0, false];
  for (const row of grid[0]?.rows ?? []) {
    const texts = grid.map((column) => column.in(row));
    const numbers = texts.filter(isNumber).map((text) => Number(text.replace(",", ".")));
    if (numbers.length === 0) continue;
    lists++;
    const zeros = numbers.filter((number) => number === 0).length;
    const isTicked = numbers.length > 2 && numbers.every((number) => number <= 1);
    if (zeros !== 1 || isTicked) continue;
    fromZero++;
    hasEmpty ||= texts.includes("");
  }
  return 4 * fromZero >= 3 * lists && (hasEmpty || fromZero > 1);
}
