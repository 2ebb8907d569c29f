import type { Settings } from "../../contract/options.js";
import type { LotteryOutcome } from "../../contract/outcome.js";
import type { WaitingLists } from "../../contract/waiting.js";
import { countLoads, NONE } from "../../problem/market.js";
import type { Problem } from "../../problem/problem.js";
import { standingAt } from "../explain/lottery-refusal.js";
import { drawTies, endsOfWaiting, entriesOf, LineOrder } from "./lines.js";

/** The waiting lists that a draw leaves. */
export function listsOfDraw(
  problem: Problem,
  settings: Settings,
  { positions, admissions }: LotteryOutcome,
): WaitingLists {
  const { market, schools, students, rules } = problem;
  const order = new LineOrder(problem, settings.method, {
    numberAt: admissions.numberAt,
    lateRound: () => 0,
    tieOf: drawTies(
      problem,
      settings,
      students.map(({ id }) => id),
    ),
  });
  const lines = order.lineUp(endsOfWaiting(problem, positions));
  const loads = countLoads(market, positions);
  return {
    entries: entriesOf(problem, lines),
    lastAdmitted: schools.flatMap(({ id }, school) => {
      const last = admissions.lastAdmitted[school];
      const isFull = loads[school] >= market.capacity[school] || lines[school].length > 0;
      // No number decided on a pinned or guaranteed seat.
      if (!isFull || last === NONE || rules?.claim[last] === school) return [];
      return { school: id, ...standingAt(problem, admissions, last, school) };
    }),
  };
}
