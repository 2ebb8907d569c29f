// The figures in words: the answer, the guarantee and the order.
import type { LevelDemand } from "@schoolmatch/engine";
import { byInstitution, marginOf } from "@schoolmatch/engine/light";
import { html, type TemplateResult } from "lit/html.js";
import { NO_PLACE, type Phrase, type Say } from "../words.js";
import { type Figures, percent } from "./figures.js";
import * as words from "./words.js";

export function headline({ odds }: Figures, isDrawing: boolean, say: Say): TemplateResult {
  const tile = (part: string, label: Phrase, share?: number): TemplateResult =>
    html`<div part=${part}><dt>${say(label)}</dt><dd>${percent(share)}</dd></div>`;
  const margin = odds ? say(words.MARGIN, Math.round(1000 * marginOf(odds)) / 10) : "";
  const status = `${margin} ${isDrawing ? say(words.SHARPENING) : ""}`;
  return html`<dl part="answer">${tile("first", words.FIRST, odds?.schools[0].mean)}${tile("top3", words.TOP_3, odds?.top3.mean)}${tile("none", NO_PLACE, odds?.none.mean)}</dl>
<p class="fine margin" part="status">${status}</p>`;
}

export function spoken({ odds }: Figures, say: Say): string {
  if (!odds) return "";
  return say(
    words.SPOKEN,
    ...[odds.schools[0], odds.top3, odds.none].map(({ mean }) => percent(mean)),
  );
}

export function guarantee(figures: Figures, say: Say, language: string): TemplateResult {
  const { schools, lacking } = figures;
  const [state, sentences] =
    lacking > 0
      ? [say(words.COUNT, schools.length, schools.length + lacking), toEarn(figures, say, language)]
      : [say(words.COMPLETE), earned(figures, say)];
  return html`<p class="note ${lacking > 0 ? "" : "good"}" part="guarantee"><b>${state}</b> ${sentences.join(" ")}</p>`;
}

/** The schools that are added may have a seat themselves, so both promises are limits. */
function toEarn(figures: Figures, say: Say, language: string): string[] {
  const { town, counted, schools, lacking, odds, otherwise } = figures;
  const level = figures.level as LevelDemand;
  const sentences = schools
    .filter(({ length }) => length > 1)
    .map((departments) => departments.map((row) => String(counted.indexOf(row) + 1)))
    .map((ranks) => say(words.COUNT_ONCE, new Intl.ListFormat(language).format(ranks)));
  if (byInstitution(town.demand, town.openTo(level)).length < level.listLength)
    return [...sentences, say(words.TOO_FEW, level.level)];

  sentences.push(say(words.TO_EARN, level.listLength));
  const [none, noneThen] = [odds, otherwise].map((one) => percent(one?.none.mean));
  const [first, firstThen] = [odds, otherwise].map((one) => percent(one?.schools[0].mean));
  if (none === noneThen) return sentences;
  const atMost = noneThen.startsWith("<") ? noneThen : say(words.OR_LESS, noneThen);
  sentences.push(say(words.IF_COMPLETED, lacking, none, atMost));
  return first === firstThen ? sentences : [...sentences, say(words.FIRST_MAY_RISE, firstThen)];
}

function earned({ odds, otherwise }: Figures, say: Say): string[] {
  const [none, noneWithout] = [odds, otherwise].map((one) => percent(one?.none.mean));
  return [
    say(words.EARNED),
    none === noneWithout ? "" : say(words.WITHOUT, noneWithout),
    odds && odds.none.mean >= 0.01 ? say(words.BY_HAND) : "",
  ];
}

/** Whether a child is placed, and in which step, depends on the schools listed and not on their order. */
export function orderAdvice(figures: Figures, say: Say): TemplateResult {
  const { town, counted, priorityAt = -1, odds, asFirst } = figures;
  const position = counted.indexOf(priorityAt);
  if (position < 0)
    return html`<p class="note good" part="advice"><b>${say(words.TRUE_ORDER)}</b> ${say(words.WHY_TRUE)} ${say(words.BUT_PRIORITY)}</p>`;
  const [now, atTop] = [odds?.schools[position].mean, asFirst[position]].map(percent);
  const phrase = position === 0 ? words.PRIORITY_USED : words.PRIORITY_UNUSED;
  return html`<p class="note ${position === 0 ? "good" : ""}" part="advice"><b>${say(words.PRIORITY_FIRST)}</b> ${say(phrase, town.names[priorityAt], now, atTop)}</p>`;
}
