import { countLoads, NONE, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import type { LotteryOutcome } from "../../solve/contract/outcome.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import { standingAt } from "../explain/lottery-refusal.js";
import { drawTies, entriesOf, LineOrder } from "./lines.js";
import { TwinSets } from "./twin-sets.js";

/** The waiting lists that a draw leaves. */
export function listsOfDraw(
  problem: Problem,
  settings: Settings,
  { positions, admissions }: LotteryOutcome,
): WaitingLists {
  const { market, schools, students, rules } = problem;
  const twins = new TwinSets(problem, settings, {
    schoolOf: (student) => schoolAt(market, student, positions[student]),
  });
  const draw = {
    numberAt: admissions.numberAt,
    lateRound: () => 0,
    tieOf: drawTies(
      problem,
      settings,
      students.map(({ id }) => id),
    ),
  };
  const order = new LineOrder(problem, settings.method, draw, twins);
  const lines = order.linesOf(positions);
  const loads = countLoads(market, positions);
  return {
    entries: entriesOf(problem, lines),
    lastAdmitted: schools.flatMap(({ id }, school) => {
      const last = admissions.lastAdmitted[school];
      const isFull = loads[school] >= market.capacity[school] || order.showsFull(lines[school]);
      // No number decided on a pinned or guaranteed seat.
      const isClaimed = twins.setOf(last).some((one) => rules?.claim[one] === school);
      if (!isFull || last === NONE || isClaimed) return [];
      return { school: id, ...standingAt(problem, admissions, last, school) };
    }),
  };
}
