// An update under a lottery: free seats pass down the waiting lists.

import { throwIfAny } from "../../model/input-error.js";
import { listLength, NONE, type Positions, positionOf, schoolAt } from "../../model/market.js";
import { updateProblem } from "../../model/problems.js";
import { firstOfTier } from "../../model/ties.js";
import { METHOD_OPTIONS, type Settings } from "../../solve/contract/options.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import type { Runner } from "../../solve/runner/runner.js";
import { commonGoal } from "../../solve/runner/yardstick.js";
import { mostSeats } from "../audit.js";
import type { AnyReason } from "../explain/explainer.js";
import { whereIs } from "./check-previous.js";
import { ExtraSeats } from "./extra-seats.js";
import { intakeOf } from "./intake.js";
import { listsAfter } from "./later-lists.js";
import { LineOrder } from "./lines.js";
import { idsOf, refuseLosses } from "./losses.js";
import { drawOf } from "./numbers.js";
import type { Published } from "./published.js";
import { restAfter, type SettledByLottery } from "./settled.js";
import { TwinSets } from "./twin-sets.js";
import { Vacancies } from "./vacancies.js";

export function settleByLottery(
  runner: Runner,
  published: Published,
  settings: Settings,
  lists?: WaitingLists,
): SettledByLottery {
  const { problem } = published;
  const { market, rules, schools } = problem;
  const draw = drawOf(published, settings, lists);
  const twins = new TwinSets(problem, settings, {
    schoolOf: (student) => (published.isLate(student) ? undefined : published.school[student]),
    isBarred: (student, position) =>
      published.keeps(student) || position >= published.ends[student],
  });
  const order = new LineOrder(problem, settings.method, draw, twins);
  const positions = startOf(published);
  const ends = positions.map((position, student) =>
    published.keeps(student)
      ? 0
      : Math.min(published.ends[student], firstOfTier(market, student, position)),
  );
  const vacancies = new Vacancies(published, settings, order, order.lineUp(ends), positions);
  vacancies.passOn();
  requireSeats(published, vacancies, seatsAllowed(published, settings, vacancies, twins));
  const guarantee =
    settings.method === "amsterdam"
      ? new ExtraSeats(runner, published, settings, draw, vacancies, twins)
      : undefined;
  guarantee?.give();
  requireTogether(published, vacancies, twins);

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
    twins,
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
    whoCame: intakeOf(published, order, vacancies, { rest, extra: guarantee?.given }),
    waitingLists() {
      if (draw.isKnown) known ??= listsAfter(published, settings, draw, vacancies, lists);
      return known;
    },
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
  twins: TwinSets,
): Int32Array {
  const { market, schools } = published.problem;
  const seats = method === "amsterdam" ? published.seatsWithExtra() : market.capacity;
  if (!twins.mayOverfill) return seats;
  const sizes = schools.map((): number[] => []);
  for (const set of twins.sets) sizes[vacancies.schoolOf(set[0])]?.push(set.length);
  const options = { twinsRule, extraSeats: method === "amsterdam" ? extraSeats : 0 };
  return seats.map((own, school) =>
    own > 0 && sizes[school]?.length ? mostSeats(schools[school], sizes[school], options) : own,
  );
}

/** A twin who came late, or got a fixed school, may find no seat beside the others. */
function requireTogether(published: Published, vacancies: Vacancies, { sets }: TwinSets): void {
  throwIfAny(
    sets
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
