import type { StrategyTest } from "../tasks/simulation/strategy.js";
import { describeCompleteLists, sentences } from "./caveats.js";
import { barChart, dataTable } from "./charts.js";
import { formatEstimate } from "./estimate.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";
import { reportPage } from "./page.js";
import { type Payoff, payoffOf } from "./payoff.js";
import { estimateBar, quotedTitle, type StudyWords, titleOf } from "./study-figures.js";

type Tested = StrategyTest["methods"][number];

const RANKS = { decimals: 2, factor: 1 };

export function strategyPage(test: StrategyTest, words: StudyWords): string {
  return reportPage(words, {
    title: words.strategyTitle,
    verdict: strategyVerdict(test, words),
    lead: sentences(words.origin, strategyLead(test, words), strategyCaveats(test, words)),
    body: html`<h2>${words.outcomes}</h2>${strategyFigures(test, words)}${strategyTables(test, words)}`,
    notes: test,
  });
}

export function strategyLead({ methods, students, seed }: StrategyTest, words: Language): string {
  const samples = Math.max(...methods.flatMap(({ tactics }) => tactics.map((one) => one.samples)));
  return words.strategyLead({ students, seed, samples });
}

export function strategyCaveats(test: StrategyTest, words: StudyWords): string {
  return sentences(
    words.isSynthetic && words.listsAreSynthetic,
    test.methods.some(({ strategyProof }) => !strategyProof) && words.fewTactics,
    describeCompleteLists(test, words),
  );
}

export function strategyVerdict(test: StrategyTest, words: StudyWords): string {
  const say = (payoff: Payoff, sentence: Language["lyingPays"]): string => {
    const methods = test.methods
      .filter((tested) => bestPayoff(tested) === payoff)
      .map(({ method }) => quotedTitle(method, words));
    return methods.length > 0 ? sentence(methods) : "";
  };
  return (
    sentences(
      say("yes", words.lyingPays),
      say("unclear", words.lyingUnclear),
      say("no", words.lyingFails),
    ) || words.nobodyCanLie
  );
}

/** The tactics, and what each gains under each method. */
export function strategyFigures(test: StrategyTest, words: StudyWords): Markup {
  const tactics = test.methods[0].tactics.map(
    ({ tactic }) =>
      html`<li><b>${words.tactic({ tactic })}</b>: ${words.tacticDescription(tactic)}</li>`,
  );
  // One scale, so that the bars of different methods can be compared.
  const span = test.methods
    .flatMap((tested) => tested.tactics)
    .flatMap(({ gain }) => estimateBar(gain, 1, "third").range ?? []);
  const charts = test.methods.map(({ method, strategyProof, tactics: results }) =>
    barChart(words, {
      title: titleOf(method, words),
      note: words.isStrategyProof(strategyProof),
      headers: [words.tacticHeading, words.ranksGained, words.doesItPay],
      axisLabel: words.ranksGainedAxis,
      isSigned: true,
      span,
      rows: results.map((result) => {
        const { mean, margin } = formatEstimate(result.gain, RANKS, words, true);
        return {
          label: words.tactic(result),
          figures: [sentences(mean, margin), words.payoff(payoffOf(result))],
          bars: [estimateBar(result.gain, 1, result.pays ? "second" : "third")],
        };
      }),
    }),
  );
  return html`<ul class="rules">${tactics}</ul><div class="pair">${charts}</div>`;
}

export function strategyTables(test: StrategyTest, words: StudyWords): Markup {
  const rows = test.methods.flatMap(({ method, tactics }) =>
    tactics.map((result) => ({
      ...result,
      label: `${titleOf(method, words)}: ${words.tactic(result)}`,
    })),
  );
  const lone = dataTable(
    words.oneLies,
    [words.tacticHeading, words.didBetter, words.didWorse, words.moreStranded],
    rows.map(({ label, samples, better, worse, stranded }) => [
      label,
      ...[better, worse, stranded].map((count) =>
        samples === 0 ? "–" : words.percent(count / samples),
      ),
    ]),
    words.oneLiesNote,
  );
  const { decimal } = words;
  const shared = dataTable(
    words.manyLie,
    [
      words.tacticHeading,
      words.canUseIt,
      ...rows[0].shared.map(({ share }) => `${decimal(100 * share, 0)}%`),
    ],
    rows.map(({ label, shared: outcomes }) => [
      label,
      decimal(outcomes.at(-1)?.users ?? 0, 0),
      ...outcomes.map(
        ({ meanRank, unplaced }) =>
          html`${decimal(meanRank.mean, 3)}<small>${decimal(unplaced, 0)}</small>`,
      ),
    ]),
    words.manyLieNote,
  );
  return html`${lone}${rows[0].shared.length > 0 && shared}`;
}

function bestPayoff({ tactics }: Tested): Payoff | undefined {
  const payoffs = tactics.map(payoffOf);
  return (["yes", "unclear", "no"] as const).find((payoff) => payoffs.includes(payoff));
}
