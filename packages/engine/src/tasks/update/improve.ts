// Betters the best allocation so far, where the market is too large to try every branch.

import type { Positions } from "../../model/market.js";
import { CostAudit } from "../../solve/audit/costs.js";
import { ExchangeSearch } from "../../solve/exact/exchange-search.js";
import type { Branch } from "./alternatives.js";
import { commonSchools, holdAt, type Restriction, restrict } from "./conflicts.js";
import type { Search } from "./search.js";

const FLOWS_FOR_A_TRIAL = 4;

/** Restrictions that may lead to a better allocation, and the most that they can save at the flow's prices. */
interface Trial {
  readonly saving: number;
  readonly party: readonly number[];
  readonly way: Restriction;
}

/** Until nothing gains, or the flows are spent. */
export function improve(search: Search, root: Branch, mostFlows: number): void {
  const end = search.flows + mostFlows;
  for (let before: Search["best"]; search.best !== before; ) {
    before = search.best;
    exchange(search, root);
    if (search.flows < end) tryParties(search, root, end);
  }
}

/** Chains and cycles of single students: those that seem to save cost, and then those that take moves back. */
export function exchange(search: Search, root: Branch): void {
  if (search.task.weighsWishes) exchangeBy(withWishes(search), search, root);
  exchangeBy(search.ranks, search, root);
  exchangeBy(search.moves, search, root);
}

/** `guide` proposes exchanges, and each is made if it truly gains. */
function exchangeBy(guide: Float64Array, search: Search, root: Branch): void {
  const { published, alternatives, conflicts, objective, weighsWishes } = search.task;
  const positions = bestOf(search).slice();
  const branch = heldAsBest(search, root, conflicts.twins.flat());
  const graph = alternatives.graphOf(branch, positions, guide);
  const audit = new CostAudit(published.problem, objective, positions);
  const approve = (_: unknown, edges: readonly number[]): boolean => {
    const entries = edges.map((edge) => alternatives.entryOf(graph, edge));
    const steps = entries.map((entry) => ({
      student: alternatives.student[entry],
      position: alternatives.position[entry],
    }));
    const back = steps.map(({ student }) => ({ student, position: positions[student] }));
    const added = (costs: Float64Array): number =>
      back.reduce(
        (sum, { student, position }, step) =>
          sum + costs[entries[step]] - costs[alternatives.entryAt(student, position)],
        0,
      );
    const { friends = 0, balance = 0 } = weighsWishes ? audit.changeBy(steps) : {};
    if ((added(search.ranks) + friends + balance || added(search.moves)) >= 0) return false;
    for (const { student, position } of steps) positions[student] = position;
    // The graph itself keeps twins and minimum sizes.
    const isKept =
      !published.problem.rules?.reserves.length || conflicts.find(positions).length === 0;
    if (isKept) audit.apply(steps);
    else for (const { student, position } of back) positions[student] = position;
    return isKept;
  };
  const exchanges = new ExchangeSearch(graph, { approve });
  while (exchanges.improve());
  search.offer(positions);
}

function bestOf({ best }: Search): Positions {
  return best?.positions as Positions;
}

/** By entry, the cost of the rank with what friends and balance would add if only that student moved. */
function withWishes(search: Search): Float64Array {
  const { published, alternatives, objective } = search.task;
  const positions = bestOf(search);
  const audit = new CostAudit(published.problem, objective, positions);
  return search.ranks.map((cost, entry) => {
    const [student, position] = [alternatives.student[entry], alternatives.position[entry]];
    if (position === positions[student]) return cost;
    const { friends, balance } = audit.changeBy([{ student, position }]);
    return cost + friends + balance;
  });
}

/** The branch in which these students stay, and the same schools open. */
function heldAsBest(search: Search, root: Branch, students: readonly number[]): Branch {
  const { published, alternatives } = search.task;
  const positions = bestOf(search);
  const loads = published.loadsOf(positions);
  const opens = [...loads.keys()]
    .filter((school) => published.problem.rules?.minimum[school])
    .map((school) => [school, loads[school] > 0] as const);
  const held = students.map((student) =>
    holdAt(alternatives, [student], published.schoolAt(student, positions[student])),
  );
  return restrict(root, [{ opens }, ...held]);
}

/** Moves one set of twins or friends, or opens one school, and lets a flow place the single students around that. */
function tryParties(search: Search, root: Branch, end: number): void {
  const { published, alternatives, conflicts, weighsWishes } = search.task;
  const parties = [...conflicts.twins, ...(weighsWishes ? published.problem.friends : [])];
  const held = heldAsBest(search, root, parties.flat());
  search.explore(held, FLOWS_FOR_A_TRIAL);
  const prices = alternatives.flow(held, search.ranks)?.prices;
  if (!prices) return;
  const trials = [...partyTrials(search, parties, prices), ...openingTrials(search, held, prices)]
    .filter(({ saving }) => saving > 0)
    .sort((one, other) => other.saving - one.saving);
  for (const { party, way } of trials) {
    if (search.flows >= end) return;
    const others = parties.flat().filter((student) => !party.includes(student));
    search.explore(restrict(heldAsBest(search, root, others), [way]), FLOWS_FOR_A_TRIAL);
  }
}

function partyTrials(
  search: Search,
  parties: readonly (readonly number[])[],
  prices: Float64Array,
): Trial[] {
  const { published, alternatives, objective, weighsWishes } = search.task;
  const positions = bestOf(search);
  const room = roomBySchool(search);
  return parties.flatMap((party) => {
    const now = party.map((student) => alternatives.entryAt(student, positions[student]));
    const spread = new Set(now.map((entry) => alternatives.school[entry])).size - 1;
    const apart = weighsWishes ? spread * objective.wishes.friendsWeight : 0;
    return commonSchools(alternatives, party).flatMap((school) => {
      const coming = now.filter((entry) => alternatives.school[entry] !== school).length;
      if (coming === 0 || coming > room[school] || school === published.problem.market.schoolCount)
        return [];
      const then = party.flatMap((student) =>
        alternatives.entriesOf(student).filter((entry) => alternatives.school[entry] === school),
      );
      const saving = apart + paidFor(search, now, prices) - paidFor(search, then, prices);
      return { saving, party, way: holdAt(alternatives, party, school) };
    });
  });
}

function openingTrials(search: Search, { opens }: Branch, prices: Float64Array): Trial[] {
  const { published, alternatives } = search.task;
  const positions = bestOf(search);
  const gains = new Map(
    [...opens].filter(([, isOpen]) => !isOpen).map(([school]) => [school, [] as number[]]),
  );
  alternatives.student.forEach((student, entry) => {
    const own = alternatives.entryAt(student, positions[student]);
    gains
      .get(alternatives.school[entry])
      ?.push(paidFor(search, [own], prices) - search.ranks[entry]);
  });
  return [...gains]
    .filter(([school, own]) => own.length >= (published.problem.rules?.minimum[school] ?? 0))
    .map(([school, own]) => ({
      saving: own.reduce((sum, gain) => sum + Math.max(0, gain), 0),
      party: [],
      way: { opens: [[school, true]] },
    }));
}

/** The price of "unplaced" is that of a free seat. */
function paidFor(
  { task, ranks }: Search,
  entries: readonly number[],
  prices: Float64Array,
): number {
  const free = prices[task.published.problem.market.schoolCount];
  return entries.reduce(
    (sum, entry) => sum + ranks[entry] + prices[task.alternatives.school[entry]] - free,
    0,
  );
}

/** The free seats, and those of students who have another place to go to. */
function roomBySchool(search: Search): Int32Array {
  const { published, alternatives } = search.task;
  const room = alternatives.capacity.slice();
  bestOf(search).forEach((position, student) => {
    if (alternatives.entriesOf(student).length === 1) room[published.schoolAt(student, position)]--;
  });
  return room;
}
