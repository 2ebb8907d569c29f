import { type Market, type Positions, schoolAt } from "../../model/market.js";
import { firstOfTier } from "../../model/ties.js";

/** By the school where they sit and a school they would rather have: the students. */
export type Wants = readonly ReadonlyMap<number, readonly number[]>[];

/** The last entry holds the wants of the unplaced. */
export function collectWants(market: Market, positions: Positions): Wants {
  const wants = Array.from({ length: market.schoolCount + 1 }, () => new Map<number, number[]>());
  for (let student = 0; student < market.studentCount; student++) {
    const fromHere = wants[schoolAt(market, student, positions[student])];
    const better = firstOfTier(market, student, positions[student]);
    for (let position = 0; position < better; position++) {
      const wanted = schoolAt(market, student, position);
      const movers = fromHere.get(wanted);
      if (movers) movers.push(student);
      else fromHere.set(wanted, [student]);
    }
  }
  return wants;
}

/**
 * Numbers the strongly connected components of the wants (Kosaraju, without recursion). A want lies
 * on a cycle exactly if both its schools are in one component.
 */
export function components(wants: Wants): Int32Array {
  const finished: number[] = [];
  const visited = new Uint8Array(wants.length);
  const wantedFrom = wants.map((): number[] => []);
  wants.forEach((fromRoot, root) => {
    for (const wanted of fromRoot.keys()) wantedFrom[wanted].push(root);
    if (visited[root]) return;
    visited[root] = 1;
    const stack = [{ school: root, onward: fromRoot.keys() }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.onward.next();
      if (next.done) {
        finished.push(top.school);
        stack.pop();
      } else if (!visited[next.value]) {
        visited[next.value] = 1;
        stack.push({ school: next.value, onward: wants[next.value].keys() });
      }
    }
  });

  const component = new Int32Array(wants.length).fill(-1);
  for (const root of finished.reverse()) {
    const reached = [root];
    for (const school of reached) {
      if (component[school] >= 0) continue;
      component[school] = root;
      for (const from of wantedFrom[school]) reached.push(from);
    }
  }
  return component;
}
