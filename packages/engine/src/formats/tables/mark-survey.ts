import { saysHighestIsBest } from "../recognise/hints.js";
import { columnsIn } from "../recognise/plan.js";
import type { StudentsPlan } from "../recognise/students.js";
import type { RankedChoice } from "./list-layouts.js";
import type { SchoolNames } from "./school-names.js";
import type { Draft } from "./student-details.js";
import type { Table } from "./table.js";

/** Fewer lists than this may agree by chance. */
const TELLING_LISTS = 8;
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
    const { lists, columns } = this.plan;
    const numbered = lists.layout === "grid" || lists.layout === "long";
    const places = new Set(columnsIn(lists));
    const inLists = columns.filter(({ index }) => places.has(index));
    const legend = numbered && inLists.find(({ header }) => saysHighestIsBest(header));
    if (reading.options.scores) {
      if (!numbered) this.table.refuseHeader({ code: "no-scores-here", params: {} });
    } else if (this.beyond && this.names.byId.size > 0 && 2 * this.withoutFirst >= this.lists) {
      const { row, value } = this.beyond;
      reading.report(
        { file, row },
        { code: "not-ranks", params: { value, schools: this.names.byId.size } },
      );
    } else if (legend) {
      this.table.refuseHeader({ code: "highest-is-best", params: { column: legend.location } });
    } else if (this.oddlyTied > 0 && 2 * this.withoutFirst > this.lists) {
      this.table.refuseHeader({ code: "ratings-not-ranks", params: {} });
    } else if (5 * this.oddlyTied > this.tied) {
      reading.warn({ code: "may-be-ratings", params: { file } });
    } else if (lists.layout === "grid" && lists.tick === undefined) {
      const rows = inLists[0]?.rows ?? [];
      const oneZeroEach =
        rows.length >= TELLING_LISTS &&
        rows.every((row) => inLists.filter((column) => column.in(row) === "0").length === 1);
      if (inLists.every((column) => column.says("score")))
        reading.warn({ code: "may-be-scores", params: { file } });
      if (oneZeroEach) reading.warn({ code: "may-count-from-zero", params: { file } });
    }
    if (this.pairs && this.longerLists >= TELLING_LISTS)
      reading.warn({ code: "may-be-ticks", params: { file } });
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
