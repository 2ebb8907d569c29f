// An update under a lottery: free seats pass down the waiting lists.

import { throwIfAny } from "../../model/input-error.js";
import { listLength, NONE, type Positions, positionOf, schoolAt } from "../../model/market.js";
import { updateProblem } from "../../model/problems.js";
import { METHOD_OPTIONS, type Settings } from "../../solve/contract/options.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import { completeLists } from "../../solve/objective/complete-lists.js";
import type { Runner } from "../../solve/runner/runner.js";
import { commonGoal } from "../../solve/runner/yardstick.js";
import { mostSeats } from "../audit.js";
import type { AnyReason } from "../explain/explainer.js";
import { whereIs } from "./check-previous.js";
import { giveExtraSeats } from "./extra-seats.js";
import { intakeOf } from "./intake.js";
import { Lines } from "./lines.js";
import { idsOf, refuseLosses } from "./losses.js";
import { drawOf, type LaterDraw } from "./numbers.js";
import type { Published } from "./published.js";
import { restAfter, type SettledByLottery } from "./settled.js";
import { Vacancies } from "./vacancies.js";
import { type LastAt, listsOf } from "./waiting-lists.js";

export function settleByLottery(
  runner: Runner,
  published: Published,
  settings: Settings,
  lists?: WaitingLists,
): SettledByLottery {
  const { problem, warn } = runner;
  const { market, rules, schools } = problem;
  const draw = drawOf(published, settings, lists);
  const lines = new Lines(problem, settings, draw, {
    cohort: published.allocation.map(({ student }) => student),
    schoolOf: (student) => (published.isLate(student) ? undefined : published.school[student]),
    isBarred: (student, position) =>
      published.keeps(student) || position >= published.ends[student],
  });
  const positions = startOf(published);
  const vacancies = new Vacancies(published, settings, lines, positions);
  vacancies.passOn();
  requireSeats(published, vacancies, seatsAllowed(published, settings, vacancies, lines));
  const guarantee =
    settings.method === "amsterdam"
      ? giveExtraSeats(
          published,
          settings,
          completeLists({ problem, settings, warn }),
          lines,
          vacancies,
        )
      : undefined;
  requireTogether(published, vacancies, lines);

  const withExtra = market.capacity.map((seats, school) =>
    Math.max(seats, vacancies.loads[school]),
  );
  const hasExtra = withExtra.some((seats, school) => seats > market.capacity[school]);
  const capacity = hasExtra ? withExtra : undefined;
  const rest = restAfter(published, settings, { positions, capacity }, keepsTwins(settings));
  let known: WaitingLists | undefined;
  return {
    kind: "lottery",
    positions,
    rest,
    capacity,
    draw,
    lines,
    guarantee: guarantee?.summary(rest),
    goal: () => commonGoal(runner, settings, capacity),
    howPlaced(student): AnyReason | undefined {
      const offer = vacancies.taken.get(student);
      const school = schools[schoolAt(market, student, positions[student])]?.id;
      if (!offer)
        return guarantee?.given.has(student)
          ? { code: "got-extra-seat", params: { school } }
          : undefined;
      return offer.reserve
        ? { code: "next-of-group", params: { group: rules?.groups[offer.reserve.group] as string } }
        : { code: offer.passesTwins ? "first-with-room" : "next-in-line", params: {} };
    },
    whoCame: intakeOf(published, lines, vacancies, { rest, extra: guarantee?.given }),
    waitingLists() {
      const seats = { positions, rest: published.restIn(positions) };
      if (draw.isKnown)
        known ??= listsOf(
          problem,
          settings,
          seats,
          draw,
          lastCalled(published, draw, vacancies, lists),
        );
      return known;
    },
  };
}

/** The last whom a school called from its list. If it called nobody, the published one, or else its weakest student. */
function lastCalled(
  { problem }: Published,
  draw: LaterDraw,
  vacancies: Vacancies,
  before?: WaitingLists,
): LastAt {
  const earlier = new Map(before?.lastAdmitted.map((last) => [last.school, last]));
  const hadLine = new Set(before?.entries.map(({ school }) => school));
  return (school, isClaimed, lines) => {
    const { id } = problem.schools[school];
    const holders = vacancies.inOrder(school).filter(({ student }) => !isClaimed(student));
    const fromLine = holders.flatMap(({ student }) => vacancies.taken.get(student)?.waiter ?? []);
    const called = fromLine.sort(lines.inLine.compare).at(-1);
    if (!called && (earlier.has(id) || hadLine.has(id))) return earlier.get(id);
    return (called ?? (draw.numbers && holders.at(-1)))?.standing;
  };
}

/** A new pin or guarantee takes its seat at once, also in a full school. Whoever must leave has no seat yet. */
function startOf({ problem: { market, rules }, stays, ends }: Published): Positions {
  return Uint8Array.from(stays, (position, student) => {
    if (position !== NONE) return position;
    const claimed = positionOf(market, student, rules?.claim[student] ?? NONE);
    return claimed !== NONE && claimed < ends[student] ? claimed : listLength(market, student);
  });
}

/** By school, with Amsterdam's extra seats that are in use, and the twins who may stand above its capacity. */
function seatsAllowed(
  published: Published,
  { method, twinsRule, extraSeats = METHOD_OPTIONS.extraSeats.default }: Settings,
  vacancies: Vacancies,
  { together }: Lines,
): Int32Array {
  const { market, schools } = published.problem;
  const seats = method === "amsterdam" ? published.seatsWithExtra() : market.capacity;
  if (!together?.mayOverfill) return seats;
  const sizes = schools.map((): number[] => []);
  for (const set of together.sets) sizes[vacancies.schoolOf(set[0])]?.push(set.length);
  const options = { twinsRule, extraSeats: method === "amsterdam" ? extraSeats : 0 };
  return seats.map((own, school) =>
    own > 0 && sizes[school]?.length ? mostSeats(schools[school], sizes[school], options) : own,
  );
}

/** A twin who came late, or got a fixed school, may find no seat beside the others. */
function requireTogether(published: Published, vacancies: Vacancies, { together }: Lines): void {
  throwIfAny(
    (together?.sets ?? [])
      .filter((set) => set.some((twin) => vacancies.schoolOf(twin) !== vacancies.schoolOf(set[0])))
      .map((set) =>
        updateProblem({
          ...whereIs(published.problem.students[set[0]]),
          code: "twins-apart-in-line",
          params: { students: idsOf(published, set) },
        }),
      ),
  );
}

/** Where a school still has too many, those whom it took last would lose their seat. */
function requireSeats(published: Published, vacancies: Vacancies, capacity: Int32Array): void {
  const { rules, schools } = published.problem;
  const { positions, loads } = vacancies;
  const losers = [...published.barred.keys()].filter(
    (student) => positions[student] >= published.ends[student],
  );
  const evict = (school: number, isOver: () => boolean): void => {
    if (!isOver()) return;
    const byList = vacancies.inOrder(school).map(({ student }) => student);
    const offList = [...published.restIn(positions)].filter(([, own]) => own === school);
    for (const student of [...byList, ...offList.map(([one]) => one)].reverse()) {
      const mayGo = published.school[student] === school && rules?.claim[student] !== school;
      if (!isOver() || !mayGo || losers.includes(student)) continue;
      losers.push(student);
      loads[school]--;
    }
  };
  for (const school of schools.keys()) evict(school, () => loads[school] > capacity[school]);
  for (const school of schools.keys()) evict(school, () => vacancies.sharedRoom(school) < 0);
  const isOver = (school: number): boolean =>
    loads[school] > capacity[school] || vacancies.sharedRoom(school) < 0;
  if (losers.length > 0 || [...schools.keys()].some(isOver))
    refuseLosses(published, losers, loads, capacity);
}
