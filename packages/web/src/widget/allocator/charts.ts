import type { Progress } from "@schoolmatch/engine";
import { along, phasesOf, rankBars, ticks } from "@schoolmatch/engine/light";
import { html, svg, type TemplateResult } from "lit/html.js";
import type { Ranks } from "../api.js";
import { NO_PLACE, type Say } from "../words.js";
import * as words from "./words.js";

const TOP = 26;
const HEIGHT = 170;
const MOST_BARS = 6;

/**
 * A dot for each allocation in each generation, the best as a line, and the bound. While more students are
 * being placed it shows the unplaced, since their seats add to the cost; from then on it shows the cost.
 */
export function evolutionChart(
  all: readonly Progress[],
  say: Say,
  language: string,
): TemplateResult {
  const last = all[all.length - 1];
  const { placing, lowering } = phasesOf(all);
  const isPlacing =
    last.unplaced !== last.boundUnplaced || (placing.length > 0 && lowering.length < 2);
  const bound = isPlacing ? (last.boundUnplaced ?? 0) : last.bound;
  const history = (isPlacing ? all : lowering).map(
    ({ generation, unplaced, cost, costs, unplacedCounts = [] }) => ({
      generation,
      cost: isPlacing ? unplaced : cost,
      costs: isPlacing
        ? unplacedCounts
        : costs.filter((_, index) => unplacedCounts[index] === unplaced),
    }),
  );
  const [low, high] = history
    .flatMap(({ costs }) => costs)
    .reduce(
      ([least, most], cost) => [Math.min(least, cost), Math.max(most, cost)],
      [bound, bound + 3],
    );
  const first = history[0].generation;
  const [across, up] = [ticks(first, Math.max(first + 10, last.generation)), ticks(low, high)];
  const point = (generation: number, cost: number): string =>
    `${along(across, generation)} ${100 - along(up, cost)}`;
  const level = (cost: number): number => TOP + HEIGHT * (1 - along(up, cost) / 100);
  const dots = history.flatMap((progress) =>
    progress.costs.map((cost) => `M${point(progress.generation, cost)}h0`),
  );
  return html`<p class="fine row"><span><i class="key dots"></i>${say(words.DOT)}</span><span><i class="key"></i>${say(words.BEST)}</span><span><i class="key second"></i>${say(words.BOUND)}</span></p>
<div class="plot" part="chart"><svg height=${TOP + HEIGHT + 38} role="img" aria-label=${say(words.RUNNING, last.generation, last.cost, last.unplaced)}>
<text x="-52" y="10">${say(isPlacing ? NO_PLACE : words.RANK_SUM)}</text><text x="50%" y=${TOP + HEIGHT + 34} text-anchor="middle">${say(words.GENERATION)}</text>
${up.map((cost) => svg`<line x2="100%" y1=${level(cost)} y2=${level(cost)} /><text x="-8" y=${level(cost) + 4} text-anchor="end">${cost.toLocaleString(language, cost < 1e6 ? {} : { notation: "compact", maximumSignificantDigits: 4 })}</text>`)}
${across.map((generation) => svg`<text x="${along(across, generation)}%" y=${TOP + HEIGHT + 18} text-anchor="middle">${generation}</text>`)}
<svg y=${TOP} height=${HEIGHT} viewBox="0 0 100 100" preserveAspectRatio="none"><path class="dots" d=${dots.join("")} /><path class="bound" d="M${point(across[0], bound)}H100" /><path d="M${history.map(({ generation, cost }) => point(generation, cost)).join("L")}" /></svg></svg></div>
<p class="fine">${say(isPlacing ? words.PLACING : words.LOWERING)}</p>`;
}

/** The genetic column is empty until its run has ended. */
export function ranksTable(
  genetic: Ranks | undefined,
  lottery: Ranks,
  say: Say,
  language: string,
): TemplateResult {
  const ranks = Math.max(lottery.rankCounts.length, genetic?.rankCounts.length ?? 0);
  const barsOf = ({ rankCounts, unplaced }: Ranks): ReturnType<typeof rankBars> => [
    ...rankBars(
      Array.from({ length: ranks }, (_, position) => rankCounts[position] ?? 0),
      MOST_BARS,
    ),
    { label: say(NO_PLACE), count: unplaced },
  ];
  const ours = genetic && barsOf(genetic);
  const width = (count: number = 0): string => `${(100 * count) / (lottery.students || 1)}%`;
  return html`<table part="ranks"><tr><th scope="col">${say(words.CHOICE)}</th><th scope="col"><i class="key"></i>${say(words.GENETIC)}</th><th scope="col"><i class="key second"></i>${say(words.LOTTERY)}</th><td></td></tr>
${barsOf(lottery).map(
  ({ label, count }, row) =>
    html`<tr><th scope="row">${label}</th><td>${ours?.[row].count.toLocaleString(language) ?? "…"}</td><td>${count.toLocaleString(language)}</td><td><svg height="18" aria-hidden="true"><rect height="8" width=${width(ours?.[row].count)} /><rect class="second" y="9" height="8" width=${width(count)} /></svg></td></tr>`,
)}</table>`;
}

/** Judged as the algorithm judges: first by the students placed, then by their ranks. */
export function conclusion(genetic: Ranks, lottery: Ranks, say: Say): string {
  const sign = Math.sign(genetic.unplaced - lottery.unplaced || genetic.rankSum - lottery.rankSum);
  return say(
    words.CONCLUSION,
    say(words.VERDICTS[sign + 1]),
    genetic.unplaced,
    lottery.unplaced,
    genetic.meanRank ?? 0,
    lottery.meanRank ?? 0,
    say(sign < 0 ? words.BUT : words.AND),
  );
}
