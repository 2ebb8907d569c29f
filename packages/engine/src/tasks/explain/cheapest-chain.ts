import { NONE } from "../../model/market.js";
import type { SchoolGraph } from "../../solve/exact/school-graph.js";

/** A chain of moves to a free seat, as a linked list. The empty chain has no application. */
interface Link {
  readonly school: number;
  readonly application: number;
  readonly cost: number;
  readonly rest?: Link;
}

type Stays = (student: number) => boolean;

/** The applications of the cheapest chain of moves that frees a seat at a school, if there is any. */
export function cheapestChain(
  graph: SchoolGraph,
  full: number,
  stays: Stays,
): number[] | undefined {
  const chain = chainsTo(graph, (school) => graph.freeSeats[school] > 0, stays)[full];
  return chain && applicationsOf(chain);
}

/**
 * The cheapest moves of all, after one student of an optimal allocation went from `left` to `full`. They are one
 * chain from `full` to a free seat, one to the seat that was left, or two: to another free seat, and from anywhere
 * to the seat that was left. Two chains that meet never cost less than one, or the allocation was no optimum.
 */
export function cheapestExchange(
  graph: SchoolGraph,
  full: number,
  left: number,
  stays: Stays,
): number[] | undefined {
  const isFree = (school: number): boolean => graph.freeSeats[school] > 0;
  const nearest = chainsTo(graph, isFree, stays)[full];
  if (!nearest) return undefined;
  const toLeft = chainsTo(graph, (school) => school === left, stays);
  const away = chainsTo(graph, (school) => school !== left && isFree(school), stays)[full];
  const refill = cheapestOf(toLeft.flatMap((chain) => (chain ? [[chain]] : [])));
  const direct = toLeft[full];
  return cheapestOf([
    [nearest],
    ...(direct ? [[direct]] : []),
    ...(away ? [[away, ...refill]] : []),
  ]).flatMap(applicationsOf);
}

/** Of equals the first. */
function cheapestOf(ways: readonly Link[][]): Link[] {
  const costOf = (chains: readonly Link[]): number =>
    chains.reduce((sum, { cost }) => sum + cost, 0);
  return ways.reduce((best, way) => (costOf(way) < costOf(best) ? way : best));
}

/**
 * By school, the cheapest chain from there to one of the ends. Bellman-Ford, backwards. No chain passes a school
 * twice, so the search also ends on an allocation that can be improved; only there may it miss a cheaper chain.
 */
function chainsTo(
  graph: SchoolGraph,
  isEnd: (school: number) => boolean,
  stays: Stays,
): (Link | undefined)[] {
  const { start, applicant } = graph.applications;
  const best = Array.from({ length: graph.nodeCount }, (_, school): Link | undefined =>
    isEnd(school) ? { school, application: NONE, cost: 0 } : undefined,
  );

  let frontier = new Set(best.flatMap((link) => link?.school ?? []));
  for (let pass = 0; pass < graph.nodeCount && frontier.size > 0; pass++) {
    const links = [...frontier].map((school) => best[school] as Link);
    frontier = new Set();
    for (const rest of links) {
      for (
        let application = start[rest.school];
        application < start[rest.school + 1];
        application++
      ) {
        const school = graph.schoolLeft(application);
        const cost = rest.cost + graph.loss(application);
        if (cost >= (best[school]?.cost ?? Infinity) || stays(applicant[application])) continue;
        if (isEnd(school) || passes(rest, school)) continue;
        best[school] = { school, application, cost, rest };
        frontier.add(school);
      }
    }
  }
  return best;
}

function applicationsOf(chain: Link): number[] {
  const applications: number[] = [];
  for (let link = chain; link.rest; link = link.rest) applications.push(link.application);
  return applications;
}

function passes(chain: Link, school: number): boolean {
  for (let link: Link | undefined = chain; link; link = link.rest) {
    if (link.school === school) return true;
  }
  return false;
}
