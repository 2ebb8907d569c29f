// An allocation that today's method does not give, asked about as it stands.

import type { Assignment } from "../model/input.js";
import { schoolAt } from "../model/market.js";
import { type Seats, schoolIn } from "../model/placements.js";
import type { Problem } from "../model/problem.js";
import { readPossible } from "../solve/audit/assignments.js";
import { isLottery } from "../solve/contract/names.js";
import type { Settings } from "../solve/contract/options.js";
import type { WaitingLists } from "../solve/contract/waiting.js";
import { Runner } from "../solve/runner/runner.js";
import type { Answers } from "./decided.js";
import { type AnyReason, explainerOf, explainerOfGiven } from "./explain/explainer.js";
import { listsOf } from "./update/waiting-lists.js";

export function answersAsStored(
  problem: Problem,
  settings: Settings,
  allocation: readonly Assignment[],
  isOfUpdate: boolean,
): Answers {
  const runner = new Runner(problem);
  const seats = readPossible(problem, allocation, settings.placeRest);
  const byId = new Map(allocation.map((row) => [row.student, row]));
  const rows = problem.students.map(({ id }) => byId.get(id) as Assignment);
  const hasNumbers =
    isLottery(settings.method) && rows.every(({ lottery }) => lottery !== undefined);
  const numberOf = (student: number): number => rows[student].lottery as number;

  const lateRound = (student: number): number => rows[student].lateRound ?? 0;
  const waitingLists = (): WaitingLists | undefined =>
    hasNumbers ? listsOf(problem, settings, seats, { numberAt: numberOf, lateRound }) : undefined;
  const explainer: Answers["explainer"] = () =>
    isLottery(settings.method) || isOfUpdate
      ? explainerOf(runner, {
          seats,
          run: settings,
          numberOf: hasNumbers ? numberOf : undefined,
          groundsFor: byRoom(problem, seats),
        })
      : explainerOfGiven(runner, settings, seats);
  return { problem, explainer, waitingLists };
}

/** Who took a school's last seat is known only to the run, so this says no more than whether it is full. */
function byRoom(
  { market }: Problem,
  seats: Seats,
): (student: number) => (position: number) => { reasons: AnyReason[] } {
  const loads = new Int32Array(market.schoolCount + 1);
  for (const student of seats.positions.keys()) loads[schoolIn(market, seats, student)]++;
  return (student) => (position) => {
    const school = schoolAt(market, student, position);
    const code = loads[school] < market.capacity[school] ? "free-seats" : "full";
    return { reasons: [{ code, params: { seats: 1 } }] };
  };
}
