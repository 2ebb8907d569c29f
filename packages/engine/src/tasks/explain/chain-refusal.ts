import { type Change, CostAudit } from "../../audit/costs.js";
import { countOf, formatCount, listWith } from "../../base/text.js";
import { SchoolGraph } from "../../exact/school-graph.js";
import type { Objective } from "../../objective/objective.js";
import { isTwin } from "../../objective/objective.js";
import type { Move } from "../../problem/input.js";
import { listLength, type Positions, schoolAt } from "../../problem/market.js";
import { describeMove } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { cheapestChains } from "./cheapest-chains.js";
import { NO_SEATS } from "./lottery-refusal.js";
import type { Chain, Refusal } from "./types.js";

type Reason = Pick<Refusal, "reason" | "chain">;

/** Says, for any position above a student's own, what it would take to seat them there. */
export function chainRefusals(
  problem: Problem,
  objective: Objective,
  positions: Positions,
  student: number,
): (position: number) => Reason {
  const { market, wishes, costs } = objective;
  const graph = new SchoolGraph(objective, positions);
  if (wishes.hasTwins) graph.pin((other) => isTwin(wishes, other));
  const chainFrom = cheapestChains(graph, student);
  const audit = new CostAudit(problem, objective, positions);
  const { applicant, position: applied } = graph.applications;
  const unit = costs.byPosition.every((cost, position) => cost === position + 1) ? "rank" : "point";

  return (position) => {
    const school = schoolAt(market, student, position);
    const applications = chainFrom(school);
    if (!applications)
      return { reason: market.capacity[school] === 0 ? NO_SEATS : NOBODY_CAN_MOVE };
    const steps = applications.map((application) => ({
      student: applicant[application],
      position: applied[application],
    }));
    const last = steps.at(-1);
    const costsASeat = last !== undefined && last.position === listLength(market, last.student);
    const moves = steps.map((step) =>
      describeMove(problem, step.student, positions[step.student], step.position),
    );
    const change = audit.changeBy([{ student, position }, ...steps]);
    const chain = {
      moves,
      costToOthers: (costsASeat ? applications.slice(0, -1) : applications).reduce(
        (sum, application) => sum + graph.loss(application),
        0,
      ),
      unseats: moves.at(-1)?.to === null,
      friendsCost: change.friends,
      balanceCost: change.balance,
    };
    const seatsGained =
      Number(positions[student] === listLength(market, student)) - Number(costsASeat);
    const way =
      moves.length === 0
        ? "It has a free seat."
        : `It is full. The cheapest way to free a seat: ${moves.map(describeStep).join("; ")}.`;
    return { reason: `${way} ${weigh(chain, change, seatsGained, costsASeat, unit)}`, chain };
  };
}

const NOBODY_CAN_MOVE =
  "It is full, and no seat can be freed without breaking a promise to another student or splitting twins.";

function describeStep({ from, to, fromRank, toRank }: Move): string {
  return to === null
    ? `a student at ${from} (their choice ${fromRank}) is left without a seat`
    : `a student moves from ${from} (their choice ${fromRank}) to ${to} (their choice ${toRank})`;
}

function weigh(
  chain: Chain,
  change: Change,
  seatsGained: number,
  costsASeat: boolean,
  unit: string,
): string {
  if (change.twins > 0)
    return "But twins go to one school, and this student's twin would have to move there too.";
  if (seatsGained < 0) return "That would leave one more student unplaced.";
  if (seatsGained > 0)
    return "That would place one more student, so this allocation can be improved.";

  const gain = chain.costToOthers - change.ranks;
  const others =
    chain.moves.length === 0
      ? "Moving costs nobody a place"
      : `That costs the others ${countOf(chain.costToOthers, unit)}`;
  const trade = costsASeat
    ? `As many students would be placed, and the total would ${change.ranks < 0 ? "fall" : "rise"} by ${countOf(Math.abs(change.ranks), unit)}.`
    : `${others}, and this student would gain ${formatCount(gain)}.`;
  const ties = (["friends", "balance"] as const)
    .filter((tie) => change[tie] !== 0)
    .map(
      (tie) =>
        `${change[tie] > 0 ? "add" : "save"} ${formatCount(Math.abs(change[tie]))} for ${tie === "friends" ? "friends apart" : "the schools' balance"}`,
    );
  const net = change.ranks + change.friends + change.balance;
  return [
    trade,
    ...(ties.length > 0 ? [`It would also ${listWith("and", ties)}.`] : []),
    ...(net === 0
      ? ["Both allocations are equally good, so this was a matter of tie-breaking."]
      : []),
    ...(net < 0 ? ["So this allocation can be improved."] : []),
  ].join(" ");
}
