import { sweepPrices } from "../tasks/compare/sweep.js";
import type { ComparedMeasure, Comparison, MethodComparison } from "../tasks/compare/types.js";
import { barChart, dataTable } from "./charts.js";
import { html, type Markup } from "./markup.js";
import { formatDecimal } from "./wording.js";

interface Shown {
  readonly name: ComparedMeasure;
  readonly title: string;
  readonly decimals: number;
  readonly factor?: number;
  /** Only for an input with such wishes. */
  readonly optional?: boolean;
}

const SHOWN: readonly Shown[] = [
  { name: "unplaced", title: "Without a seat", decimals: 1 },
  { name: "meanRank", title: "Mean rank", decimals: 3 },
  { name: "top1", title: "First choice, %", decimals: 1, factor: 100 },
  { name: "top3", title: "Top three, %", decimals: 1, factor: 100 },
  { name: "worstRank", title: "Worst rank", decimals: 1 },
  { name: "wastedSeats", title: "Wasted seats", decimals: 0 },
  { name: "swapPairs", title: "Pairs who would swap", decimals: 0 },
  { name: "justifiedEnvy", title: "Justified envy", decimals: 0 },
  { name: "gainers", title: "Gain against da-stb", decimals: 0 },
  { name: "losers", title: "Lose against da-stb", decimals: 0 },
  { name: "friendsTogether", title: "Friends together", decimals: 0, optional: true },
  { name: "imbalance", title: "Out of balance", decimals: 0, optional: true },
  { name: "splitTwins", title: "Split twins", decimals: 1, optional: true },
];

export function comparisonFigures(comparison: Comparison): Markup {
  const { methods, sweep } = comparison;
  const swept = sweep === "friendsWeight" ? "friendsTogether" : "imbalance";
  return html`<div class="pair">
${measureChart(methods, "top1", "Who gets their first choice?", "% of students")}
${measureChart(methods, "top3", "Who gets one of their top three?", "% of students")}
${measureChart(methods, "unplaced", "How many have no seat?", "Students")}
${sweep ? measureChart(methods, swept, "What does the weight bring?", sweep === "friendsWeight" ? "Sets of friends" : "Students") : gainChart(methods)}
</div>${measuresTable(comparison)}
<p class="note">Under a method that is not strategy-proof, a student may gain by handing in a list that is not honest. These figures take the lists as they are.</p>`;
}

function label({ method, weight }: MethodComparison): string {
  return weight === undefined ? method : `${method}, weight ${weight}`;
}

function measureChart(
  methods: Comparison["methods"],
  name: ComparedMeasure,
  title: string,
  axisLabel: string,
): Markup {
  const { decimals, factor = 1 } = SHOWN.find((shown) => shown.name === name) as Shown;
  return barChart({
    title,
    note: "The mean; any line runs from the lowest draw to the highest.",
    headers: ["Method", factor === 100 ? "%" : "Mean"],
    axisLabel,
    rows: methods.map((row) => {
      const { mean = 0, min = 0, max = 0 } = row.measures[name] ?? {};
      return {
        label: label(row),
        figures: [formatDecimal(mean * factor, decimals)],
        bars: [{ value: mean * factor, range: [min * factor, max * factor], tone: "third" }],
      };
    }),
  });
}

function gainChart(methods: Comparison["methods"]): Markup {
  return barChart({
    title: "Who gains and loses against the lottery?",
    headers: ["Method", "Gain", "Lose"],
    axisLabel: "Students",
    legend: [
      ["main", "Better than da-stb (upper bar)"],
      ["second", "Worse (lower bar)"],
    ],
    rows: methods.map((row) => {
      const [gain, lose] = [row.measures.gainers?.mean ?? 0, row.measures.losers?.mean ?? 0];
      return {
        label: label(row),
        figures: [formatDecimal(gain, 0), formatDecimal(lose, 0)],
        bars: [{ value: gain }, { value: lose, tone: "second" }],
      };
    }),
  });
}

function measuresTable(comparison: Comparison): Markup {
  const { methods, sweep } = comparison;
  const shown = SHOWN.filter(
    ({ name, optional }) => !optional || methods.some(({ measures }) => measures[name]?.max),
  );
  const prices = sweepPrices(comparison);
  const rows = methods.map((row) => [
    label(row),
    row.strategyProof ? "yes" : "no",
    ...shown.map(({ name, decimals, factor = 1 }) => {
      const spread = row.measures[name];
      const deviation =
        spread !== null &&
        spread.sd > 0 &&
        html`<small>±${formatDecimal(spread.sd * factor, decimals)}</small>`;
      return html`${formatDecimal(spread && spread.mean * factor, decimals)}${deviation}`;
    }),
    ...(sweep ? [formatDecimal(prices.get(row) ?? null, 2)] : []),
  ]);
  return dataTable(
    "All measures",
    [
      "Method",
      "Strategy-proof",
      ...shown.map(({ title }) => title),
      ...(sweep ? ["Ranks per extra"] : []),
    ],
    rows,
    "The mean over the draws, ± the standard deviation. Justified envy counts students who were passed over for someone of a weaker priority class.",
  );
}
