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
  describePriorityPrice,
  describeRules,
  sentences,
} from "./caveats.js";
import { type BarRow, barChart, keyFigures, type Tone } from "./charts.js";
import type { Language } from "./language.js";
import { type Content, html, type Markup } from "./markup.js";
import { rankBars } from "./rank-bars.js";
import { describeSolver } from "./solver-gains.js";

const MOST_BARS = 10;

export function summaryFigures(summary: Summary, words: Language): Markup {
  const { students, unplaced, top1, top3, meanRank, worstRank } = summary;
  const ofAll = words.ofAll(students);
  const gaming = describeGamingOf(summary, words);
  const caution = gaming && html`<p class="note">${gaming}</p>`;
  return html`${keyFigures([
    [words.firstChoice, words.percent(top1), ofAll],
    [words.topThree, words.percent(top3), ofAll],
    [words.measure("unplaced"), words.count(unplaced), ofAll],
    [words.measure("meanRank"), words.decimal(meanRank, 2), words.ofThePlaced(worstRank)],
  ])}${describeOutcome(summary, words)}${caution}`;
}

/** What a summary proves, in sentences for a reader who does not know our words. */
function describeOutcome(summary: Summary, words: Language): Markup {
  const { cost, terms, bound, gap, floors, guarantee, friendSets, imbalance, splitTwins } = summary;
  const among = {
    floors: floors !== undefined,
    rules: (summary.update ? summary.rules : summary.rules?.price) !== undefined,
    priority: summary.boundKeeps?.includes("priority"),
    // The bound of a lottery's update is that of all allocations.
    nobodyDown: summary.update?.proven !== undefined,
    sameSeats: summary.boundKeeps?.includes("seats"),
  };
  const proof = sentences(
    words.costIs({ cost, terms, objective: summary.options.objective }),
    gap === 0 && (splitTwins.length === 0 ? words.provenOptimal : words.boundMetBySplitting)(among),
    gap !== null && gap > 0 && words.boundIs({ ...among, bound }),
    gap === null && words.mayPlaceMore(summary.unplacedGap),
    summary.solver && words.evolutionReached(summary.solver.before),
    summary.solver && describeSolver(summary.solver, words),
  );
  const promises = sentences(
    floors && words.floorsKept(floors.students - floors.twinsBelow.length),
    describeFloorsPrice(summary, words),
    describeEnvy(summary, words),
    describePriorityPrice(summary, words),
  );
  const others = sentences(
    describeDropped(summary, words),
    describeCompleteLists(summary, words),
    guarantee &&
      words.guaranteeLeaves({
        unplacedBefore: guarantee.unplacedBefore,
        byHand: guarantee.byHand.length,
      }),
    friendSets > 0 &&
      words.friendsTogether({ together: summary.friendsTogether, sets: friendSets }),
    among.sameSeats && words.seatsBeforeFriends,
    describeOverCapacity(summary, words),
    imbalance > 0 && words.outOfBalance(imbalance),
    splitTwins.length > 0 && words.twinsSplit(splitTwins.length),
    summary.evolution?.cutAtStep !== undefined && words.cutShort,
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
    figures: [words.count(count), words.percent(count / students)],
    bars: [{ value: count, tone }],
  });
  return barChart(words, {
    title: words.ranksTitle,
    headers: [words.choice, words.students, words.share],
    axisLabel: words.students,
    rows: [
      ...rankBars(rankCounts, MOST_BARS).map(({ label, count }) => row(label, count, "main")),
      ...(notChosen ? [row(words.notChosen, notChosen, "third")] : []),
      ...(unplaced > 0 ? [row(words.noSeat, unplaced, "second")] : []),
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
    title: words.fillTitle,
    note,
    headers: [words.school, words.seats, words.firstChoices, words.placed],
    axisLabel: words.students,
    legend: [
      ["second", words.firstChoicesBar],
      ["main", words.placedBar],
      ["mark", words.seats],
    ],
    rows: fills.map(({ school, capacity, firstChoices, placed, ...rules }) => ({
      label: school,
      details: describeSchoolRules(rules, words),
      figures: [capacity, firstChoices, Math.round(placed)].map((value) => words.count(value)),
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
    closed && html`<b>${words.schoolIsClosed}</b>`,
    minimum !== undefined && words.schoolMinimum(minimum),
    ...[...reserved].map(([group, count]) => words.schoolReserves({ group, count })),
    shared && words.schoolShares(shared),
  ].filter(Boolean);
}

export function describeDemand(
  fills: readonly Fill[],
  words: Language,
  meanUnder?: MethodName,
): string {
  const crowded = fills.filter(({ firstChoices, capacity }) => firstChoices > capacity).length;
  return words.fillNote({ crowded, schools: fills.length, meanUnder });
}
