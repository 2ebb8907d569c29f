import { NONE } from "../constants";
import { SUPPORTS_WISHES } from "../platform/builtins";
import { Colony } from "./colony";
import { Solution } from "./network";
import { schoolOfLine, setCutOff } from "./restrict";
import { keepUnlessWorse } from "./trial";
import { moveSet, valueOfSet } from "./twins";

/**
 * Cut-offs work in groups: a school that admits fewer needs others to take its students. So the child takes the
 * mate's cut-offs at schools that are linked by students whom the two place differently.
 */
export function cross(colony: Colony, child: Solution, mate: Solution): void {
  const network = colony.network;
  const lists = network.lists;
  const chosen = colony.chosen;
  let differing = 0;
  for (let index = 0; index < colony.lineCount; index++) {
    const line = colony.lines[index];
    if (child.admits[line] !== mate.admits[line] && colony.random.below(++differing) === 0)
      chosen[0] = schoolOfLine(network, line);
  }
  if (differing === 0) return;
  colony.isChosen.fill(0);
  colony.isChosen[chosen[0]] = 1;
  colony.isChosen[network.tree.root] = 1;
  let count = 1;
  let left = 1 + colony.random.below(differing);
  for (let index = 0; index < count && left > 0; index++) {
    const school = chosen[index];
    if (child.admits[school] !== mate.admits[school]) left--;
    setCutOff(network, school, mate.admits[school]);
    for (let node = network.firstChild[school]; node !== NONE; node = network.nextChild[node])
      setCutOff(network, node, mate.admits[node]);
    for (let at = lists.schoolStart[school]; at < lists.schoolStart[school + 1]; at++) {
      const entry = lists.bySchool[at];
      const student = lists.student[entry];
      const own = child.seat[student];
      const other = mate.seat[student];
      if (own === other || (own !== entry && other !== entry)) continue;
      const linked: i32 = lists.school[own + other - entry];
      if (colony.isChosen[linked] === 0) chosen[count++] = linked;
      colony.isChosen[linked] = 1;
    }
  }
  for (let set = 0; SUPPORTS_WISHES && set < colony.setCount; set++) {
    const student = colony.sets[set];
    const position = mate.seat[student] - lists.start[student];
    const isLinked = colony.isChosen[lists.school[mate.seat[student]]] !== 0;
    if (isLinked && valueOfSet(network, student, position) < Infinity)
      moveSet(network, student, position);
  }
  keepUnlessWorse(colony, child);
}
