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
 * The applications of the cheapest chain of moves that frees a seat at a school, if there is any.
 * Bellman-Ford, backwards from the free seats. No chain passes a school twice, so the search also ends
 * on an allocation that can be improved; only there may it miss a cheaper chain.
 */
export function cheapestChain(
  graph: SchoolGraph,
  full: number,
  stays: (student: number) => boolean,
): number[] | undefined {
  const { start, applicant } = graph.applications;
  const isFree = (school: number): boolean => graph.freeSeats[school] > 0;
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
        if (cost >= (best[school]?.cost ?? Infinity) || stays(applicant[application])) continue;
        if (isFree(school) || passes(rest, school)) continue;
        best[school] = { school, application, cost, rest };
        frontier.add(school);
      }
    }
  }

  const applications: number[] = [];
  for (let link = best[full]; link?.rest; link = link.rest) applications.push(link.application);
  return best[full] && applications;
}

function passes(chain: Link, school: number): boolean {
  for (let link: Link | undefined = chain; link; link = link.rest) {
    if (link.school === school) return true;
  }
  return false;
}
