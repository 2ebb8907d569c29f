import type { SchoolGraph } from "../../exact/school-graph.js";
import { NONE } from "../../problem/market.js";

/** A chain of moves to a free seat, as a linked list. The empty chain has no application. */
interface Link {
  readonly school: number;
  readonly application: number;
  readonly cost: number;
  readonly rest?: Link;
}

/**
 * For each school, the cheapest chain of moves that frees a seat there, if `absent` gives up theirs.
 * Bellman-Ford, backwards from the free seats. No chain passes a school twice, so the search also ends
 * on an allocation that can be improved; only there may it miss a cheaper chain.
 */
export function cheapestChains(
  graph: SchoolGraph,
  absent: number,
): (school: number) => number[] | undefined {
  const { start, applicant } = graph.applications;
  const isFree = (school: number): boolean =>
    graph.freeSeats[school] + Number(school === graph.schoolOf[absent]) > 0;
  const best = Array.from({ length: graph.nodeCount }, (_, school): Link | undefined =>
    isFree(school) ? { school, application: NONE, cost: 0 } : undefined,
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
        if (cost >= (best[school]?.cost ?? Infinity) || applicant[application] === absent) continue;
        if (isFree(school) || passes(rest, school)) continue;
        best[school] = { school, application, cost, rest };
        frontier.add(school);
      }
    }
  }

  return (school) => {
    const applications: number[] = [];
    for (let link = best[school]; link?.rest; link = link.rest) applications.push(link.application);
    return best[school] && applications;
  };
}

function passes(chain: Link, school: number): boolean {
  for (let link: Link | undefined = chain; link; link = link.rest) {
    if (link.school === school) return true;
  }
  return false;
}
