import type { Change, Step } from "../../audit/costs.js";
import { CostAudit } from "../../audit/costs.js";
import { prove } from "../../audit/proof.js";
import type { Reason } from "../../base/english/reasons.js";
import type { Goal } from "../../exact/goal.js";
import { mayClose } from "../../objective/limits.js";
import { hasWishes, isTwin, placeCost, ring } from "../../objective/objective.js";
import type { Positions } from "../../problem/market.js";
import { countLoads, listLength, NONE, positionOf, schoolAt } from "../../problem/market.js";
import { describeMove } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { hindrancesOf } from "./rule-reasons.js";
import type { Way } from "./seat-freeing.js";
import { SeatFreeing } from "./seat-freeing.js";
import type { Grounds } from "./types.js";

/** What an explanation knows of how an allocation came about. */
export interface Setting {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly positions: Positions;
  /** What chose this allocation: the goal's `cost`, a user's own `fitness`, or something `unknown`. */
  readonly chosenBy: "cost" | "fitness" | "unknown";
}

/** Says, for any position above a student's own, what it would take to seat them there. */
export function chainRefusals(setting: Setting, student: number): (position: number) => Grounds {
  const { problem, goal, positions } = setting;
  const { objective } = goal;
  const { market, wishes, floor } = objective;
  const freeing = new SeatFreeing(objective, positions);
  const audit = new CostAudit(problem, objective, positions);
  const cheapest = findsCheapest(setting);
  const hindrancesAt = hindrancesOf(
    problem,
    positions,
    student,
    ring(wishes.nextTwin, student).length,
  );
  const refusal = (code: "no-seats" | "twin-does-not-list" | "twin-has-better-floor"): Grounds => ({
    reasons: [{ code, params: {} }],
  });

  return (position) => {
    const school = schoolAt(market, student, position);
    const { final, hasRoom, reasons: byRules } = hindrancesAt(school);
    if (final) return { reasons: byRules };
    if (market.capacity[school] === 0) return refusal("no-seats");
    const newcomers = ring(wishes.nextTwin, student)
      .map((twin) => ({ student: twin, position: positionOf(market, twin, school) }))
      .filter((step) => step.position !== positions[step.student]);
    if (newcomers.some((step) => step.position === NONE)) return refusal("twin-does-not-list");
    if (
      newcomers.some(
        (step) => step.position > Math.max(floor[step.student], positions[step.student]),
      )
    )
      return refusal("twin-has-better-floor");

    const [best] = freeing
      .ways(newcomers, school)
      .map((way) => ({ ...way, newcomers, change: audit.changeBy([...newcomers, ...way.steps]) }))
      .sort((one, other) => netOf(one.change) - netOf(other.change));
    if (best) {
      const { reasons, chain } = describeWay(setting, best, {
        cheapest,
        hasRoom: hasRoom && !!objective.limits,
      });
      return { reasons: [...byRules, ...reasons], chain };
    }
    const code = wishes.hasTwins ? "no-way-found" : "nobody-can-move";
    return {
      reasons: [...byRules, { code: objective.limits ? "no-way-within-rules" : code, params: {} }],
    };
  };
}

/** The search counts ranks only, and is exact only where no exchange can lower the cost. */
function findsCheapest({ problem, goal, positions }: Setting): boolean {
  const { market, wishes } = goal.objective;
  const fits = countLoads(market, positions).every(
    (load, school) => load <= market.capacity[school],
  );
  const isFlow = !hasWishes(wishes) && !mayClose(goal.objective);
  return isFlow && fits && prove(problem, goal, { positions }).gap === 0;
}

type Weighed = Way & { readonly newcomers: readonly Step[]; readonly change: Change };

function netOf({ ranks, friends, balance }: Change): number {
  return ranks + friends + balance;
}

function describeWay(
  setting: Setting,
  way: Weighed,
  { cheapest, hasRoom }: { cheapest: boolean; hasRoom: boolean },
): Grounds {
  const { problem, goal, positions } = setting;
  const { objective } = goal;
  const { newcomers, steps, change } = way;
  const moves = steps.map(({ student, position }) =>
    describeMove(problem, student, positions[student], position),
  );
  const costToOthers = steps
    .filter((step) => seatsGainedBy(step, setting) === 0)
    .reduce(
      (sum, { student, position }) =>
        sum +
        placeCost(objective, student, position) -
        placeCost(objective, student, positions[student]),
      0,
    );
  const chain = {
    moves,
    costToOthers,
    unseats: moves.some(({ to }) => to === null),
    friendsCost: change.friends,
    balanceCost: change.balance,
    cheapest,
  };
  const told = groupAlike(
    moves.map(({ student: _, ...move }, index) => ({
      ...move,
      twins: isTwin(objective.wishes, steps[index].student),
    })),
  );
  const seats = newcomers.length;
  const reasons: Reason[] = seats > 1 ? [{ code: "twins-need-seats", params: { seats } }] : [];
  if (moves.length === 0) reasons.push({ code: "free-seats", params: { seats } });
  else if (hasRoom) reasons.push({ code: "moves", params: { steps: told, cheapest } });
  else reasons.push({ code: "chain", params: { steps: told, seats, cheapest } });
  return { reasons: [...reasons, ...weigh(setting, way, costToOthers)], chain };
}

/** Moves that are the same but for the student are told once. */
function groupAlike<Told extends object>(moves: readonly Told[]): (Told & { students: number })[] {
  const groups = new Map<string, Told & { students: number }>();
  for (const move of moves) {
    const key = JSON.stringify(move);
    groups.set(key, { ...move, students: (groups.get(key)?.students ?? 0) + 1 });
  }
  return [...groups.values()];
}

function seatsGainedBy({ student, position }: Step, { goal, positions }: Setting): number {
  const unplaced = listLength(goal.objective.market, student);
  return Number(positions[student] === unplaced) - Number(position === unplaced);
}

function weigh(setting: Setting, way: Weighed, costToOthers: number): Reason[] {
  const { newcomers, steps, change } = way;
  const gains = [...newcomers, ...steps].map((step) => seatsGainedBy(step, setting));
  const students = gains.reduce((sum, gain) => sum + gain, 0);
  const uncounted: Reason[] = way.leavesWantedSeat
    ? [{ code: "seat-left-uncounted", params: {} }]
    : [];
  if (students > 0) return [{ code: "more-placed", params: { students } }];
  if (students < 0)
    return [{ code: "fewer-placed", params: { students: -students } }, ...uncounted];

  const { byTier } = setting.goal.objective.costs;
  const unit = byTier.every((cost, tier) => cost === tier + 1) ? "rank" : "point";
  const { ranks, friends, balance } = change;
  const trade = {
    cost: steps.length > 0 ? costToOthers : null,
    unit,
    gain: costToOthers - ranks,
    twins: newcomers.length > 1,
  } as const;
  const reasons: Reason[] = [
    gains.some((gain) => gain !== 0)
      ? { code: "as-many-placed", params: { change: ranks, unit } }
      : { code: "trade", params: trade },
  ];
  if (friends !== 0 || balance !== 0)
    reasons.push({ code: "changes-wishes", params: { friends, balance } });
  const { chosenBy } = setting;
  if (chosenBy === "fitness") return [...reasons, { code: "own-fitness-decides", params: {} }];
  if (netOf(change) > 0) return [...reasons, ...uncounted];
  if (netOf(change) < 0) return [...reasons, { code: "can-be-improved", params: {} }];
  return [...reasons, { code: "equally-good", params: { drawn: chosenBy === "cost" } }];
}
