import { type Change, CostAudit } from "../../audit/costs.js";
import type { Reason } from "../../base/english/reasons.js";
import { SchoolGraph } from "../../exact/school-graph.js";
import type { Objective } from "../../objective/objective.js";
import { isTwin } from "../../objective/objective.js";
import { listLength, type Positions, schoolAt } from "../../problem/market.js";
import { describeMove } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { cheapestChains } from "./cheapest-chains.js";
import type { Chain, Grounds } from "./types.js";

/** Says, for any position above a student's own, what it would take to seat them there. */
export function chainRefusals(
  problem: Problem,
  objective: Objective,
  positions: Positions,
  student: number,
): (position: number) => Grounds {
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
    if (!applications) {
      const code = market.capacity[school] === 0 ? "no-seats" : "nobody-can-move";
      return { reasons: [{ code, params: {} }] };
    }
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
    const way: Reason =
      moves.length === 0
        ? { code: "free-seat", params: {} }
        : {
            code: "cheapest-chain",
            params: { steps: moves.map(({ student: _, ...step }) => step) },
          };
    return { reasons: [way, ...weigh(chain, change, seatsGained, costsASeat, unit)], chain };
  };
}

function weigh(
  chain: Chain,
  change: Change,
  seatsGained: number,
  costsASeat: boolean,
  unit: "rank" | "point",
): Reason[] {
  if (change.twins > 0) return [{ code: "twin-must-follow", params: {} }];
  if (seatsGained !== 0)
    return [{ code: seatsGained < 0 ? "one-fewer-placed" : "one-more-placed", params: {} }];

  const { ranks, friends, balance } = change;
  const gain = chain.costToOthers - ranks;
  const reasons: Reason[] = [];
  if (costsASeat) reasons.push({ code: "as-many-placed", params: { change: ranks, unit } });
  else if (chain.moves.length === 0) reasons.push({ code: "costs-nobody", params: { gain } });
  else reasons.push({ code: "costs-others", params: { cost: chain.costToOthers, unit, gain } });
  if (friends !== 0 || balance !== 0)
    reasons.push({ code: "changes-wishes", params: { friends, balance } });
  const net = ranks + friends + balance;
  if (net <= 0) reasons.push({ code: net === 0 ? "equally-good" : "can-be-improved", params: {} });
  return reasons;
}
