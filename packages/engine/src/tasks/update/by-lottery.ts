// An update under a lottery: free seats pass down the waiting lists.
import type { Settings } from "../../contract/options.js";
import type { WaitingLists } from "../../contract/waiting.js";
import { listLength, NONE, type Positions, positionOf, schoolAt } from "../../problem/market.js";
import { firstOfTier } from "../../problem/ties.js";
import type { Runner } from "../../runner/runner.js";
import { commonGoal } from "../../runner/yardstick.js";
import type { AnyReason } from "../explain/explainer.js";
import { ExtraSeats } from "./extra-seats.js";
import { intakeOf } from "./intake.js";
import { listsAfter } from "./later-lists.js";
import { LineOrder } from "./lines.js";
import { refuseLosses } from "./losses.js";
import { drawOf } from "./numbers.js";
import type { Published } from "./published.js";
import { restAfter, type SettledByLottery } from "./settled.js";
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
  const order = new LineOrder(problem, settings.method, draw);
  const positions = startOf(published);
  const ends = positions.map((position, student) =>
    published.keeps(student)
      ? 0
      : Math.min(published.ends[student], firstOfTier(market, student, position)),
  );
  const vacancies = new Vacancies(published, settings, order, order.lineUp(ends), positions);
  vacancies.passOn();
  const isAmsterdam = settings.method === "amsterdam";
  requireSeats(published, vacancies, isAmsterdam ? published.seatsWithExtra() : market.capacity);
  const guarantee = isAmsterdam
    ? new ExtraSeats(runner, published, settings, draw, vacancies)
    : undefined;
  guarantee?.give();

  const withExtra = market.capacity.map((seats, school) =>
    Math.max(seats, vacancies.loads[school]),
  );
  const hasExtra = withExtra.some((seats, school) => seats > market.capacity[school]);
  const capacity = hasExtra ? withExtra : undefined;
  const rest = restAfter(published, settings, { positions, capacity }, false);
  let known: WaitingLists | undefined;
  return {
    kind: "lottery",
    positions,
    rest,
    capacity,
    draw,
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
        : { code: "next-in-line", params: {} };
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
