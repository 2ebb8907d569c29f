import type { SchoolFill } from "../solve/audit/school-fill.js";
import type { SchoolRules } from "../solve/audit/school-rules.js";
import type { MethodName } from "../solve/contract/names.js";
import type { Summary } from "../tasks/allocate.js";
import {
  describeCompleteLists,
  describeDropped,
  describeEnvy,
  describeFloorsPrice,
  describeGamingOf,
  describeNotChosen,
  describeOverCapacity,
  describeRules,
  sentences,
} from "./caveats.js";
import type { BarRow, Tone } from "./charts.js";
import { barChart, keyFigures } from "./charts.js";
import type { Language } from "./language.js";
import type { Content, Markup } from "./markup.js";
import { html } from "./markup.js";
import { rankBars } from "./rank-bars.js";

const MOST_BARS = 10;

export function summaryFigures(summary: Summary, words: Language): Markup {
  const { students, unplaced, top1, top3, meanRank, worstRank } = summary;
  const ofAll = words("of-all", { count: students });
  const gaming = describeGamingOf(summary, words);
  const caution = gaming && html`<p class="note">${gaming}</p>`;
  return html`${keyFigures([
    [words("first-choice"), words("percent", { share: top1 }), ofAll],
    [words("top-three"), words("percent", { share: top3 }), ofAll],
    [words("measure", { measure: "unplaced" }), words("count", { value: unplaced }), ofAll],
    [
      words("measure", { measure: "meanRank" }),
      words("decimal", { value: meanRank, decimals: 2 }),
      words("of-the-placed", { worstRank }),
    ],
  ])}${describeOutcome(summary, words)}${caution}`;
}

/** What a summary proves, in sentences for a reader who does not know our words. */
function describeOutcome(summary: Summary, words: Language): Markup {
  const { cost, terms, bound, gap, floors, guarantee, friendSets, imbalance, splitTwins } = summary;
  const among = {
    floors: floors !== undefined,
    rules: (summary.update ? summary.rules : summary.rules?.price) !== undefined,
    // The bound of a lottery's update is that of all allocations.
    nobodyDown: summary.update?.proven !== undefined,
    sameSeats: summary.boundKeeps?.includes("seats"),
  };
  const proof = sentences(
    words("cost-is", { cost, terms, objective: summary.options.objective }),
    gap === 0 &&
      words(splitTwins.length === 0 ? "proven-optimal" : "bound-met-by-splitting", among),
    gap !== null && gap > 0 && words("bound-is", { ...among, bound }),
    gap === null && words("may-place-more", { count: summary.unplacedGap }),
    summary.solver && words("evolution-reached", summary.solver.before),
    summary.solver && words("solver-did", summary.solver),
  );
  const promises = sentences(
    floors && words("floors-kept", { count: floors.students - floors.twinsBelow.length }),
    describeFloorsPrice(summary, words),
    describeEnvy(summary, words),
  );
  const others = sentences(
    describeDropped(summary, words),
    describeCompleteLists(summary, words),
    guarantee &&
      words("guarantee-leaves", {
        unplacedBefore: guarantee.unplacedBefore,
        byHand: guarantee.byHand.length,
      }),
    friendSets > 0 &&
      words("friends-together", { together: summary.friendsTogether, sets: friendSets }),
    among.sameSeats && words("seats-before-friends"),
    describeOverCapacity(summary, words),
    imbalance > 0 && words("out-of-balance", { count: imbalance }),
    splitTwins.length > 0 && words("twins-split", { count: splitTwins.length }),
    summary.evolution?.cutAtStep !== undefined && words("cut-short"),
  );
  if (!summary.rules) return html`<p>${sentences(proof, promises, others)}</p>`;
  const { kept, closed, price } = describeRules(summary, words);
  const items = [
    summary.rules.closedSchools?.length ? html`<b>${closed}</b>` : closed,
    describeNotChosen(summary, words),
    kept,
    price,
    promises,
  ].filter(Boolean);
  return html`<p>${proof}</p><ul class="rules">${items.map((item) => html`<li>${item}</li>`)}</ul>${others && html`<p>${others}</p>`}`;
}

export function ranksChart(
  { rankCounts, notChosen, unplaced, students }: Summary,
  words: Language,
): Markup {
  const row = (label: string, count: number, tone: Tone): BarRow => ({
    label,
    figures: [words("count", { value: count }), words("percent", { share: count / students })],
    bars: [{ value: count, tone }],
  });
  return barChart(words, {
    title: words("ranks-title"),
    headers: [words("choice"), words("students"), words("share")],
    axisLabel: words("students"),
    rows: [
      ...rankBars(rankCounts, MOST_BARS).map(({ label, count }) => row(label, count, "main")),
      ...(notChosen ? [row(words("not-chosen"), notChosen, "third")] : []),
      ...(unplaced > 0 ? [row(words("no-seat"), unplaced, "second")] : []),
    ],
  });
}

type Fill = Omit<SchoolFill, "placedFirst"> & SchoolRules;

/** The schools with the most first choices above their seats come first. */
export function byDemand<School extends Pick<Fill, "capacity" | "firstChoices">>(
  fills: readonly School[],
): School[] {
  return fills.toSorted(
    (first, second) =>
      second.firstChoices - second.capacity - (first.firstChoices - first.capacity),
  );
}

export function fillChart(fills: readonly Fill[], note: string, words: Language): Markup {
  return html`<div class="schools">${barChart(words, {
    title: words("fill-title"),
    note,
    headers: [words("school"), words("seats"), words("first-choices"), words("placed")],
    axisLabel: words("students"),
    legend: [
      ["second", words("first-choices-bar")],
      ["main", words("placed-bar")],
      ["mark", words("seats")],
    ],
    rows: fills.map(({ school, capacity, firstChoices, placed, ...rules }) => ({
      label: school,
      details: describeSchoolRules(rules, words),
      figures: [capacity, firstChoices, Math.round(placed)].map((value) =>
        words("count", { value }),
      ),
      bars: [{ value: firstChoices, tone: "second" }, { value: placed }],
      mark: capacity,
    })),
  })}</div>`;
}

/** Under the name and not in columns, for which a phone has no room. */
function describeSchoolRules(
  { closed, minimum, reserved, shared }: SchoolRules,
  words: Language,
): Content[] {
  return [
    closed && html`<b>${words("school-is-closed")}</b>`,
    minimum !== undefined && words("school-minimum", { count: minimum }),
    ...[...reserved].map(([group, count]) => words("school-reserves", { group, count })),
    shared && words("school-shares", shared),
  ].filter(Boolean);
}

export function describeDemand(
  fills: readonly Fill[],
  words: Language,
  meanUnder?: MethodName,
): string {
  const crowded = fills.filter(({ firstChoices, capacity }) => firstChoices > capacity).length;
  return words("fill-note", { crowded, schools: fills.length, meanUnder });
}
