import type { Progress } from "@schoolmatch/engine";
import { along, phasesOf, rankBars, ticks } from "@schoolmatch/engine/light";
import { html, svg, type TemplateResult } from "lit";
import type { Ranks } from "../api.js";
import type { Texts } from "./texts.js";

const TOP = 26;
const HEIGHT = 170;
const MOST_BARS = 6;

/**
 * A dot for each allocation in each generation, the best as a line, and the bound. While more students are
 * being placed it shows the unplaced, since their seats add to the cost; from then on it shows the cost.
 */
export function evolutionChart(all: readonly Progress[], texts: Texts): TemplateResult {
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
  return html`<p class="fine row"><span><i class="key dots"></i>${texts.dot}</span><span><i class="key"></i>${texts.best}</span><span><i class="key second"></i>${texts.bound}</span></p>
<div class="plot" part="chart"><svg height=${TOP + HEIGHT + 38} role="img" aria-label=${texts.running(last.generation, last.cost, last.unplaced)}>
<text x="-52" y="10">${isPlacing ? texts.noPlace : texts.rankSum}</text><text x="50%" y=${TOP + HEIGHT + 34} text-anchor="middle">${texts.generation}</text>
${up.map((cost) => svg`<line x2="100%" y1=${level(cost)} y2=${level(cost)} /><text x="-8" y=${level(cost) + 4} text-anchor="end">${cost.toLocaleString(texts.language, cost < 1e6 ? {} : { notation: "compact", maximumSignificantDigits: 4 })}</text>`)}
${across.map((generation) => svg`<text x="${along(across, generation)}%" y=${TOP + HEIGHT + 18} text-anchor="middle">${generation}</text>`)}
<svg y=${TOP} height=${HEIGHT} viewBox="0 0 100 100" preserveAspectRatio="none"><path class="dots" d=${dots.join("")} /><path class="bound" d="M${point(across[0], bound)}H100" /><path d="M${history.map(({ generation, cost }) => point(generation, cost)).join("L")}" /></svg></svg></div>
<p class="fine">${isPlacing ? texts.placing : texts.lowering}</p>`;
}

/** The genetic column is empty until its run has ended. */
export function ranksTable(
  genetic: Ranks | undefined,
  lottery: Ranks,
  texts: Texts,
): TemplateResult {
  const ranks = Math.max(lottery.rankCounts.length, genetic?.rankCounts.length ?? 0);
  const barsOf = ({ rankCounts, unplaced }: Ranks): ReturnType<typeof rankBars> => [
    ...rankBars(
      Array.from({ length: ranks }, (_, position) => rankCounts[position] ?? 0),
      MOST_BARS,
    ),
    { label: texts.noPlace, count: unplaced },
  ];
  const ours = genetic && barsOf(genetic);
  const width = (count: number = 0): string => `${(100 * count) / (lottery.students || 1)}%`;
  return html`<table part="ranks"><tr><th scope="col">${texts.choice}</th><th scope="col"><i class="key"></i>${texts.genetic}</th><th scope="col"><i class="key second"></i>${texts.lottery}</th><td></td></tr>
${barsOf(lottery).map(
  ({ label, count }, row) =>
    html`<tr><th scope="row">${label}</th><td>${ours ? texts.number(ours[row].count) : "…"}</td><td>${texts.number(count)}</td><td><svg height="18" aria-hidden="true"><rect height="8" width=${width(ours?.[row].count)} /><rect class="second" y="9" height="8" width=${width(count)} /></svg></td></tr>`,
)}</table>`;
}
