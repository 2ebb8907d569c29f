import type {
  Evolution,
  Guarantee,
  PossibleAudit,
  SolverReport,
  Summary,
} from "@schoolmatch/engine";
import { rankBars } from "@schoolmatch/engine/private/charts";
import {
  countOf,
  describeCompleteLists,
  describeDropped,
  describeEnvy,
  describeFloorsPrice,
  describeGamingOf,
  describeNotChosen,
  describeOverCapacity,
  describePriorityPrice,
  describeRules,
  describeSolver,
  describeTerms,
  formatCount,
  formatDecimal,
  formatPercent,
  inEnglish,
  listRules,
  listWith,
} from "@schoolmatch/engine/private/words";
import { type Fact, facts } from "./table.js";
import { styled } from "./text.js";

const MOST_BARS = 10;
const BAR_WIDTH = 40;
const EIGHTHS = " ▏▎▍▌▋▊▉";
const NO_SEAT = "none";
const NOT_CHOSEN = "else";
const MOST_NAMES = 10;

const BOUND_RULES = {
  twins: "twins together",
  floors: "the floors",
  priority: "priority",
  seats: "a seat for the same students",
} as const;

export function summaryLines(summary: Summary): string[] {
  const { method, seed, backend, solveMs, evolution, solver, guarantee, floors } = summary;
  const rules = describeRules(summary, inEnglish);
  const kernel = evolution ? ` on the ${backend === "wasm" ? "WASM" : "TypeScript"} kernel` : "";
  return [
    ...facts([
      ["Method", `${method}${kernel}, in ${formatDecimal(solveMs, 0)} ms`],
      ["", describeGamingOf(summary, inEnglish)],
      ["Seed", seed],
      ...outcomeFacts(summary),
      ["Twins", describeOverCapacity(summary, inEnglish)],
      ["Rules", summary.rules && listRules(summary.rules.kept)],
      ["", rules.price],
      ["Closed", rules.closed],
      [
        "Floors",
        floors &&
          `${formatCount(floors.students - floors.twinsBelow.length)} of ${countOf(floors.students, "promise")} kept; the bound counts these promises too`,
      ],
      ["", describeFloorsPrice(summary, inEnglish)],
      ["Priority", describeEnvy(summary, inEnglish)],
      ["", describePriorityPrice(summary, inEnglish)],
      ["Dropped", describeDropped(summary, inEnglish)],
      ["Lists", describeCompleteLists(summary, inEnglish)],
      [
        "Evolution",
        evolution && describeEvolution(evolution, solver?.before ?? beforeRest(summary), solver),
      ],
      ["Solver", solver && solverFact(solver)],
      ...(guarantee ? guaranteeFacts(guarantee) : []),
    ]),
    ...rankChart(summary),
  ];
}

export function outcomeFacts(outcome: Summary | PossibleAudit): Fact[] {
  const { students, unplaced, meanRank, worstRank, cost, imbalance } = outcome;
  const { friendSets, friendsTogether, splitTwins, splitFriends } = outcome;
  const isBeforeRest = unplaced < outcome.boundUnplaced + outcome.unplacedGap;
  return [
    ["Placed", `${formatCount(students - unplaced)} of ${countOf(students, "student")}`],
    ["Off list", describeNotChosen(outcome, inEnglish)],
    [
      "Mean rank",
      `${formatDecimal(meanRank, 3)}, with ${formatCount(unplaced)} unplaced; worst rank ${worstRank ?? "–"}`,
    ],
    ["Top 1, 3, 5", [outcome.top1, outcome.top3, outcome.top5].map(formatPercent).join(", ")],
    [
      "Cost",
      `${formatCount(cost)}${isBeforeRest ? " before the rest were placed" : ""}, ${describeProof(outcome)}`,
    ],
    ["", describeTerms(outcome.terms)],
    [
      "Friends",
      friendSets > 0 &&
        `${formatCount(friendsTogether)} of ${countOf(friendSets, "set")} at one school`,
    ],
    [
      "Split friends",
      splitFriends &&
        someNames(splitFriends.map(({ label, students }) => `${label} (${students.join(", ")})`)),
    ],
    ["Balance", imbalance > 0 && `${countOf(imbalance, "student")} beyond the tolerance`],
    [
      "Split twins",
      splitTwins.length > 0 && `${countOf(splitTwins.length, "set")}: ${someNames(splitTwins)}`,
    ],
  ];
}

export function rankChart({
  rankCounts,
  notChosen,
  unplaced,
  students,
}: Summary | PossibleAudit): string[] {
  const bars = rankBars(rankCounts, MOST_BARS);
  if (notChosen) bars.push({ label: NOT_CHOSEN, count: notChosen });
  if (unplaced > 0) bars.push({ label: NO_SEAT, count: unplaced });
  if (bars.length === 0) return [];
  const most = Math.max(...bars.map(({ count }) => count));
  const countWidth = Math.max("Students".length, formatCount(most).length);
  const lines = bars.map(({ label, count }) => {
    const eighths = Math.ceil((8 * BAR_WIDTH * count) / most);
    const bar = ("█".repeat(eighths >> 3) + EIGHTHS[eighths % 8]).trimEnd();
    const figures = `${formatCount(count).padStart(countWidth)}  ${formatPercent(count / students).padStart(6)}`;
    return `${label.padStart(4)}  ${figures}  ${styled(label === NO_SEAT || label === NOT_CHOSEN ? "yellow" : "cyan", bar)}`.trimEnd();
  });
  return ["", styled("bold", `Rank  ${"Students".padStart(countWidth)}`), ...lines];
}

/** The first few of many names. */
export function someNames(names: readonly string[], most: number = MOST_NAMES): string {
  const more = names.length > most ? ` and ${formatCount(names.length - most)} more` : "";
  return names.slice(0, most).join(", ") + more;
}

function guaranteeFacts({ unplacedBefore, extraSeats, byHand, incomplete = 0 }: Guarantee): Fact[] {
  const seats = extraSeats.reduce((sum, extra) => sum + extra.seats, 0);
  const parts = [
    `${formatCount(unplacedBefore)} unplaced after the lottery`,
    `${countOf(seats, "extra seat")} at ${countOf(extraSeats.length, "school")}`,
    ...(incomplete > 0 ? [`${formatCount(incomplete)} left out for an incomplete list`] : []),
  ];
  return [
    ["Guarantee", parts.join("; ")],
    [
      "By hand",
      byHand.length === 0 ? "nobody" : `${countOf(byHand.length, "student")}: ${someNames(byHand)}`,
    ],
  ];
}

function describeProof(outcome: Summary | PossibleAudit): string {
  const { provenOptimal, gap, bound, unplacedGap, boundKeeps = [] } = outcome;
  const kept: string[] = boundKeeps.map((rule) => BOUND_RULES[rule]);
  if ("rules" in outcome && outcome.rules?.price) kept.unshift("the rules");
  if (provenOptimal)
    return `proven optimal${kept.length > 0 ? ` among allocations that keep ${listWith("and", kept)}` : ""}`;
  if (gap === 0) return "which meets the bound, but splits twins";
  if (gap === null)
    return `not proven optimal: the bound places ${formatCount(unplacedGap)} more, at a cost of ${formatCount(bound)}`;
  const share = bound > 0 ? ` (${((100 * gap) / bound).toFixed(2)}%)` : "";
  return `${formatCount(gap)}${share} above the bound of ${formatCount(bound)}`;
}

function solverFact(solver: SolverReport): string {
  const couldGoOn = solver.stopped === "budget" || solver.stopped === "too-large";
  return `${describeSolver(solver, inEnglish)}${couldGoOn ? " With --prove always it goes on until the proof." : ""}`;
}

function beforeRest(summary: Summary): Pick<Evolution, "cost" | "unplaced"> {
  const { cost, unplaced, boundUnplaced, unplacedGap, options } = summary;
  return { cost, unplaced: options.placeRest ? boundUnplaced + unplacedGap : unplaced };
}

function describeEvolution(
  evolution: Evolution,
  final: Pick<Evolution, "cost" | "unplaced">,
  solver: SolverReport | undefined,
): string {
  const score = ({ cost, unplaced }: typeof final): string =>
    `cost ${formatCount(cost)}${evolution.unplaced > 0 ? ` with ${formatCount(unplaced)} unplaced` : ""}`;
  const ending = {
    bound: ", where it met the bound",
    stalled: ", where it stalled",
    generations: "",
    cancelled: ", where it was cut short",
    "time-limit": ", where its time was up",
  }[evolution.stopped];
  const evolved = `${score(evolution)} after ${countOf(evolution.generations, "generation")}${solver?.stopped === "cut-short" ? "" : ending}`;
  const improved = final.cost !== evolution.cost || final.unplaced !== evolution.unplaced;
  if (!improved) return evolution.polished ? `${evolved}; the polish found nothing` : evolved;
  return `${evolved}; ${score(final)} after ${evolution.polished ? "the polish" : "last exchanges"}`;
}
