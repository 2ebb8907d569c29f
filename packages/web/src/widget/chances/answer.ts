// The figures in words: the answer, the guarantee and the order.
import type { LevelDemand } from "@schoolmatch/engine";
import { byInstitution, marginOf } from "@schoolmatch/engine/light";
import { html, type TemplateResult } from "lit";
import { type Figures, percent } from "./figures.js";
import type { Texts } from "./texts.js";

export function headline({ odds }: Figures, isDrawing: boolean, texts: Texts): TemplateResult {
  const tile = (part: string, label: string, share?: number): TemplateResult =>
    html`<div part=${part}><dt>${label}</dt><dd>${percent(share)}</dd></div>`;
  const margin = odds ? texts.margin(Math.round(1000 * marginOf(odds)) / 10) : "";
  const status = `${margin} ${isDrawing ? texts.sharpening : ""}`;
  return html`<dl part="answer">${tile("first", texts.first, odds?.schools[0].mean)}${tile("top3", texts.top3, odds?.top3.mean)}${tile("none", texts.noPlace, odds?.none.mean)}</dl>
<p class="fine margin" part="status">${status}</p>`;
}

export function spoken({ odds }: Figures, texts: Texts): string {
  if (!odds) return "";
  return texts.spoken(
    percent(odds.schools[0].mean),
    percent(odds.top3.mean),
    percent(odds.none.mean),
  );
}

export function guarantee(figures: Figures, texts: Texts): TemplateResult {
  const { schools, lacking } = figures;
  const [state, sentences] =
    lacking > 0
      ? [texts.count(schools.length, schools.length + lacking), toEarn(figures, texts)]
      : [texts.complete, earned(figures, texts)];
  return html`<p class="note ${lacking > 0 ? "" : "good"}" part="guarantee"><b>${state}</b> ${sentences.join(" ")}</p>`;
}

/** The schools that are added may have a seat themselves, so both promises are limits. */
function toEarn(figures: Figures, texts: Texts): string[] {
  const { town, counted, schools, lacking, odds, otherwise } = figures;
  const level = figures.level as LevelDemand;
  const sentences = schools
    .filter(({ length }) => length > 1)
    .map((departments) => departments.map((row) => String(counted.indexOf(row) + 1)))
    .map((ranks) => texts.countOnce(new Intl.ListFormat(texts.language).format(ranks)));
  if (byInstitution(town.demand, town.openTo(level)).length < level.listLength)
    return [...sentences, texts.tooFew(level.level)];

  sentences.push(texts.toEarn(level.listLength));
  const [none, noneThen] = [odds, otherwise].map((one) => percent(one?.none.mean));
  const [first, firstThen] = [odds, otherwise].map((one) => percent(one?.schools[0].mean));
  if (none === noneThen) return sentences;
  const atMost = noneThen.startsWith("<") ? noneThen : texts.orLess(noneThen);
  sentences.push(texts.ifCompleted(lacking, none, atMost));
  return first === firstThen ? sentences : [...sentences, texts.firstMayRise(firstThen)];
}

function earned({ odds, otherwise }: Figures, texts: Texts): string[] {
  const [none, noneWithout] = [odds, otherwise].map((one) => percent(one?.none.mean));
  return [
    texts.earned,
    none === noneWithout ? "" : texts.without(noneWithout),
    odds && odds.none.mean >= 0.01 ? texts.byHand : "",
  ];
}

/** Whether a child is placed, and in which step, depends on the schools listed and not on their order. */
export function orderAdvice(figures: Figures, texts: Texts): TemplateResult {
  const { town, counted, priorityAt = -1, odds, asFirst } = figures;
  const position = counted.indexOf(priorityAt);
  if (position < 0)
    return html`<p class="note good" part="advice"><b>${texts.trueOrder}</b> ${texts.whyTrue} ${texts.butPriority}</p>`;
  const [now, atTop] = [odds?.schools[position].mean, asFirst[position]].map(percent);
  const phrase = position === 0 ? texts.priorityUsed : texts.priorityUnused;
  return html`<p class="note ${position === 0 ? "good" : ""}" part="advice"><b>${texts.priorityFirst}</b> ${phrase(town.names[priorityAt], now, atTop)}</p>`;
}
