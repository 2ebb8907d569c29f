import { once } from "../../base/once.js";
import type { Reason } from "../../locales/en/messages/reasons.js";
import { countLoads, NONE, positionOf, schoolAt } from "../../model/market.js";
import { describeMove } from "../../model/placements.js";
import { CostAudit } from "../../solve/audit/costs.js";
import { prove } from "../../solve/audit/proof.js";
import { mayClose } from "../../solve/objective/limits.js";
import { hasWishes, isTwin, ring } from "../../solve/objective/objective.js";
import { whyClosed } from "./closed-school.js";
import { priorityReasonsOf } from "./priority-reasons.js";
import type { Hindrances } from "./rule-reasons.js";
import { hindrancesOf, twinRuledOut } from "./rule-reasons.js";
import { SeatFreeing } from "./seat-freeing.js";
import type { Grounds, Setting } from "./types.js";
import type { Weighed } from "./weigh.js";
import { costToOthersOf, netOf, weigh } from "./weigh.js";

const COSTLESS: readonly Reason["code"][] = ["equally-good", "can-be-improved", "more-placed"];

/** What is the same for every student of one allocation. A search leaves it as it found it. */
interface Groundwork {
  readonly cheapest: boolean;
  readonly freeing: Pick<SeatFreeing, "ways">;
  readonly audit: CostAudit;
  readonly hindrancesAt: ReturnType<typeof hindrancesOf>;
}

const groundworkOf = /* @__PURE__ */ once((setting: Setting): Groundwork => {
  const { problem, goal, positions } = setting;
  const { cutOffs } = priorityReasonsOf(setting);
  const cheapest = !cutOffs && findsCheapest(setting);
  return {
    cheapest,
    freeing: cutOffs ?? new SeatFreeing(goal.objective, positions, cheapest),
    audit: new CostAudit(problem, goal.objective, positions),
    hindrancesAt: hindrancesOf(problem, positions),
  };
});

/** Says, for any position above a student's own, what it would take to seat them there. */
export function chainRefusals(setting: Setting, student: number): (position: number) => Grounds {
  const { problem, goal, positions } = setting;
  const { objective } = goal;
  const { market, wishes, floor } = objective;
  const { cheapest, freeing, audit, hindrancesAt } = groundworkOf(setting);
  const priority = priorityReasonsOf(setting);
  const twins = ring(wishes.nextTwin, student);

  return (position) => {
    const school = schoolAt(market, student, position);
    const hindrances = hindrancesAt(student, twins.length, school);
    const { isClosed, hasRoom, taken, limits } = hindrances;
    if (!isClosed && market.capacity[school] === 0)
      return { reasons: [{ code: "no-seats", params: {} }] };
    const newcomers = twins
      .map((twin) => ({ student: twin, position: positionOf(market, twin, school) }))
      .filter((step) => step.position !== positions[step.student]);
    const barred = newcomers.find((step) => step.position === NONE);
    if (barred) return { reasons: [twinRuledOut(problem, barred.student, school)] };
    if (
      newcomers.some(
        (step) => step.position > Math.max(floor[step.student], positions[step.student]),
      )
    )
      return { reasons: [{ code: "twin-has-better-floor", params: {} }] };
    if (isClosed) return { reasons: whyClosed(setting, audit, newcomers, school) };

    const seats = newcomers.length;
    const need: Reason[] = seats > 1 ? [{ code: "twins-need-seats", params: { seats } }] : [];
    const room: Reason[] = [...need, { code: hasRoom ? "free-seats" : "full", params: { seats } }];
    const { reasons: classes = [], isAll = false } = hasRoom ? {} : priority.at(student, position);
    if (isAll) return { reasons: [...room, ...classes, ...taken] };
    if (hasRoom && priority.cutOffs?.isStrongerWaiting(newcomers))
      return { reasons: [...room, ...limits, { code: "stronger-waits", params: {} }] };

    const [best] = freeing
      .ways(newcomers, school)
      .map((way) => ({ ...way, newcomers, change: audit.changeBy([...newcomers, ...way.steps]) }))
      .sort((one, other) => netOf(one.change) - netOf(other.change));
    if (best) {
      const { reasons, chain } = describeWay(setting, best, cheapest, hindrances, classes);
      return { reasons: [...need, ...reasons], chain };
    }
    const code = noWay(setting);
    const last: Reason = { code, params: {} };
    // These two say themselves that the school is full.
    if (code === "no-way-found" || code === "nobody-can-move")
      return { reasons: [...taken, ...limits, last, ...classes] };
    return { reasons: [...(hasRoom ? [] : room), ...classes, ...taken, ...limits, last] };
  };
}

function noWay(setting: Setting) {
  const { keepsSeats, limits, wishes } = setting.goal.objective;
  const { isKept, cutOffs } = priorityReasonsOf(setting);
  if (keepsSeats) return "seats-decided-first";
  if (isKept) return "no-way-within-priority";
  if (limits || cutOffs) return "no-way-within-rules";
  return wishes.hasTwins ? "no-way-found" : "nobody-can-move";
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

function describeWay(
  setting: Setting,
  way: Weighed,
  cheapest: boolean,
  { hasRoom, taken, limits }: Hindrances,
  classes: readonly Reason[],
): Grounds {
  const { problem, goal, positions } = setting;
  const { objective } = goal;
  const { newcomers, steps, change } = way;
  const moves = steps.map(({ student, position }) =>
    describeMove(problem, student, positions[student], position),
  );
  const chain = {
    moves,
    costToOthers: costToOthersOf(setting, steps),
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
  const reasons: Reason[] = [];
  const verdict = weigh(setting, way);
  // Seats that rules gave to others decided nothing if another seat can be had at no cost.
  const isCostless = verdict.some(({ code }) => COSTLESS.includes(code));
  const byRules = [...classes, ...(isCostless ? [] : taken), ...limits];
  const asMoves: Reason = { code: "moves", params: { steps: told, cheapest } };
  if (moves.length === 0) reasons.push({ code: "free-seats", params: { seats } }, ...byRules);
  else if (hasRoom && (objective.limits || priorityReasonsOf(setting).cutOffs))
    reasons.push(...byRules, asMoves);
  // "It is full" comes before a rule that names another school.
  else if (byRules.length > 0)
    reasons.push({ code: "full", params: { seats } }, ...byRules, asMoves);
  else reasons.push({ code: "chain", params: { steps: told, seats, cheapest } });
  return { reasons: [...reasons, ...verdict], chain };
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
