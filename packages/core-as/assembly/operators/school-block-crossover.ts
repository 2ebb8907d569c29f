import { Individual } from "../data/individual";
import { State } from "../data/state";
import { bestFreePosition, move } from "../move";
import { findDifferences } from "../platform/scans";

/**
 * The crossover of Michgelsen (2016), section 3.4. One school gets the students that the mate gives
 * it. Those who lose their seat there take their best school with a seat left, in order of number.
 */
export function schoolBlockCrossover(
  state: State,
  child: Individual,
  mate: Individual,
  block: i32,
): void {
  const count = findDifferences(state, child, mate);
  const selected = state.selected;
  const listStart = state.listStart;
  const listSchool = state.listSchool;
  let displaced = 0;
  for (let index = 0; index < count; index++) {
    const student = selected[index];
    const start = listStart[student];
    if (listSchool[start + mate.genome[student]] === block) {
      move(state, child, student, mate.genome[student]);
    } else if (listSchool[start + child.genome[student]] === block) {
      move(state, child, student, state.listLength[student]);
      selected[displaced++] = student;
    }
  }
  for (let index = 0; index < displaced; index++) {
    const student = selected[index];
    move(state, child, student, bestFreePosition(state, child, student));
  }
}
