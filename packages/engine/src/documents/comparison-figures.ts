import type { Spread } from "../base/spread.js";
import { sweepPrices } from "../tasks/compare/sweep.js";
import type { Comparison, MethodComparison } from "../tasks/compare/types.js";
import { sentences } from "./caveats.js";
import { type BarChart, barChart, dataTable } from "./charts.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";
import type { Scale, ShownComparedMeasure } from "./measures.js";
import { comparedMeasures, hasBaseline, scaleOf, unplacedMeasure } from "./measures.js";

export function comparisonFigures(comparison: Comparison, words: Language): Markup {
  const { methods, sweep } = comparison;
  const chart = (measure: ShownComparedMeasure, title: string, axisLabel: string): Markup =>
    measureChart(methods, measure, { title, axisLabel }, words);
  const sweepChart = (): Markup =>
    sweep === "friendsWeight"
      ? chart("friendsTogether", words.whatWeightBrings, words.setsOfFriends)
      : chart("imbalance", words.whatWeightBrings, words.students);
  return html`<div class="pair">
${chart("top1", words.whoGetsFirst, words.percentOfStudents)}
${chart("top3", words.whoGetsTopThree, words.percentOfStudents)}
${unplacedMeasure(comparison) === "unplaced" ? chart("unplaced", words.whoGetsNone, words.students) : byHandChart(methods, words)}
${sweep ? sweepChart() : hasBaseline(comparison) && gainChart(methods, words)}
</div>${measuresTable(comparison, words)}
<p class="note">${words.listsAsTheyAre}</p>`;
}

function label({ method, weight }: MethodComparison, words: Language): string {
  return weight === undefined ? method : words.methodWithWeight({ method, weight });
}

function measureChart(
  methods: Comparison["methods"],
  measure: ShownComparedMeasure,
  titles: Pick<BarChart, "title" | "axisLabel">,
  words: Language,
): Markup {
  const { decimals, factor } = scaleOf(measure, "report");
  return barChart(words, {
    ...titles,
    note: words.rangeNote,
    headers: [words.method, factor === 100 ? "%" : words.mean],
    rows: methods.map((row) => {
      const { mean = 0, min = 0, max = 0 } = row.measures[measure] ?? {};
      return {
        label: label(row, words),
        figures: [words.decimal(mean * factor, decimals)],
        bars: [{ value: mean * factor, range: [min * factor, max * factor], tone: "third" }],
      };
    }),
  });
}

function gainChart(methods: Comparison["methods"], words: Language): Markup {
  return pairChart(methods, ["gainers", "losers"], words, {
    title: words.whoGains,
    headers: [words.method, words.gain, words.lose],
    legend: [
      ["main", words.gainBar],
      ["second", words.loseBar],
    ],
  });
}

function byHandChart(methods: Comparison["methods"], words: Language): Markup {
  return pairChart(methods, ["leftUnplaced", "byHand"], words, {
    title: words.whoGetsNone,
    headers: [words.method, words.noSeat, words.byHand],
    legend: [
      ["main", words.noSeatBar],
      ["second", words.byHandBar],
    ],
  });
}

/** The means of two counts of students. */
function pairChart(
  methods: Comparison["methods"],
  pair: readonly [ShownComparedMeasure, ShownComparedMeasure],
  words: Language,
  titles: Pick<BarChart, "title" | "headers" | "legend">,
): Markup {
  const { decimals } = scaleOf(pair[0], "report");
  return barChart(words, {
    ...titles,
    axisLabel: words.students,
    rows: methods.map((row) => {
      const [upper, lower] = pair.map((measure) => row.measures[measure]?.mean ?? 0);
      return {
        label: label(row, words),
        figures: [upper, lower].map((value) => words.decimal(value, decimals)),
        bars: [{ value: upper }, { value: lower, tone: "second" }],
      };
    }),
  });
}

function measuresTable(comparison: Comparison, words: Language): Markup {
  const { methods, sweep } = comparison;
  const shown = comparedMeasures(comparison, "report");
  const prices = sweepPrices(comparison);
  const rows = methods.map((row) => [
    label(row, words),
    words.yesOrNo(row.strategyProof),
    ...shown.map((measure) =>
      spreadCell(row.measures[measure] ?? null, scaleOf(measure, "report"), words),
    ),
    ...(sweep ? [words.decimal(prices.get(row) ?? null, 2)] : []),
  ]);
  return dataTable(
    words.allMeasures,
    [
      words.method,
      words.strategyProof,
      ...shown.map((measure) => words.measure(measure)),
      ...(sweep ? [words.ranksPerExtra] : []),
    ],
    rows,
    sentences(words.measuresNote, shown.includes("byHand") && words.byHandNote),
  );
}

function spreadCell(spread: Spread | null, { decimals, factor }: Scale, words: Language): Markup {
  const deviation =
    spread !== null &&
    spread.sd > 0 &&
    html`<small>±${words.decimal(spread.sd * factor, decimals)}</small>`;
  return html`${words.decimal(spread && spread.mean * factor, decimals)}${deviation}`;
}
