import type { SchoolFill } from "../audit/school-fill.js";
import { countOf, formatCount } from "../base/text.js";
import type { Generation } from "../contract/evolution.js";
import { REGISTRY } from "../runner/registry.js";
import type { Summary } from "../tasks/allocate.js";
import { barChart, keyFigures, lineChart } from "./charts.js";
import { html, type Markup } from "./markup.js";
import { describeOutcome, formatDecimal, formatPercent, rankBars } from "./wording.js";

const MOST_BARS = 10;

export function summaryFigures(summary: Summary): Markup {
  const { students, unplaced, top1, top3, meanRank, worstRank, method } = summary;
  const ofAll = `of ${countOf(students, "student")}`;
  const caution = REGISTRY[method].strategyProof
    ? undefined
    : html`<p class="note">This method is not strategy-proof: a student may gain by handing in a list that is not honest.</p>`;
  return html`${keyFigures([
    ["First choice", formatPercent(top1), ofAll],
    ["Top three", formatPercent(top3), ofAll],
    ["Without a seat", formatCount(unplaced), ofAll],
    ["Mean rank", formatDecimal(meanRank, 2), `of the placed; worst ${worstRank ?? "–"}`],
  ])}<p>${describeOutcome(summary).join(" ")}</p>${caution}`;
}

export function ranksChart({ rankCounts, unplaced, students }: Summary): Markup {
  return barChart({
    title: "Which choice did students get?",
    headers: ["Choice", "Students", "Share"],
    axisLabel: "Students",
    rows: rankBars(rankCounts, unplaced, MOST_BARS).map(({ label, count }) => ({
      label: label === "none" ? "No seat" : label,
      figures: [formatCount(count), formatPercent(count / students)],
      bars: [{ value: count, tone: label === "none" ? "second" : "main" }],
    })),
  });
}

export function convergenceChart(history: readonly Generation[]): Markup {
  const [first, last] = [history[0], history[history.length - 1]];
  const line = (value: (progress: Generation) => number): [number, number][] => [
    ...history.map((progress): [number, number] => [progress.generation, value(progress)]),
    ...(history.length === 1 ? [[1, value(last)] as [number, number]] : []),
  ];
  const placing =
    first.unplaced > last.unplaced
      ? ` The unplaced fell from ${formatCount(first.unplaced)} to ${formatCount(last.unplaced)}.`
      : "";
  return lineChart({
    title: "How did the search converge?",
    note: `The best cost went from ${formatCount(first.cost)} to ${formatCount(last.cost)} in ${countOf(last.generation, "generation")}. The lower bound is ${formatCount(last.bound)}.${placing}`,
    xLabel: "Generation",
    yLabel: "Cost",
    lines: [
      { name: "Population mean", tone: "quiet", points: line(({ meanCost }) => meanCost) },
      { name: "Lower bound", tone: "second", points: line(({ bound }) => bound) },
      { name: "Best", tone: "main", points: line(({ cost }) => cost) },
    ],
  });
}

type Fill = Omit<SchoolFill, "placedFirst">;

/** The schools with the most first choices above their seats come first. */
export function byDemand<School extends Pick<Fill, "capacity" | "firstChoices">>(
  fills: readonly School[],
): School[] {
  return fills.toSorted(
    (first, second) =>
      second.firstChoices - second.capacity - (first.firstChoices - first.capacity),
  );
}

export function fillChart(fills: readonly Fill[], note: string): Markup {
  return html`<div class="schools">${barChart({
    title: "Demand and fill by school",
    note,
    headers: ["School", "Seats", "First choices", "Placed"],
    axisLabel: "Students",
    legend: [
      ["second", "First choices (upper bar)"],
      ["main", "Placed (lower bar)"],
      ["mark", "Seats"],
    ],
    rows: fills.map(({ school, capacity, firstChoices, placed }) => ({
      label: school,
      figures: [capacity, firstChoices, Math.round(placed)].map(formatCount),
      bars: [{ value: firstChoices, tone: "second" }, { value: placed }],
      mark: capacity,
    })),
  })}</div>`;
}

export function describeDemand(fills: readonly Fill[]): string {
  const crowded = fills.filter(({ firstChoices, capacity }) => firstChoices > capacity).length;
  return `More first choices than seats: ${formatCount(crowded)} of ${countOf(fills.length, "school")}. The most wanted come first.`;
}
