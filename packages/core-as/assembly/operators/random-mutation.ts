import { Individual } from "../data/individual";
import { State } from "../data/state";
import { move } from "../move";

/**
 * The mutation of Michgelsen (2016), section 3.5. With chance `rate`, a student goes to a random other
 * school on their list, seat or no seat.
 */
export function randomMutation(state: State, child: Individual, rate: f64): void {
  let student = drawGap(state, rate);
  for (; student < state.studentCount; student += 1 + drawGap(state, rate)) {
    const current: i32 = child.genome[student];
    const length: i32 = state.listLength[student];
    const others = current === length ? current : length - 1;
    if (others === 0) continue;
    const drawn = state.random.below(others);
    move(state, child, student, drawn < current ? drawn : drawn + 1);
  }
}

/**
 * How many students to pass over before the next one who mutates. It multiplies where a logarithm
 * would be usual, because logarithms may differ between engines in their last digit.
 */
function drawGap(state: State, rate: f64): i32 {
  const draw = state.random.fraction();
  let gap = 0;
  let chanceOfGap: f64 = 1;
  while (true) {
    let stride = 1;
    let chanceOfStride = 1 - rate;
    if (gap >= state.studentCount || chanceOfGap * chanceOfStride <= draw) return gap;
    while (stride < state.studentCount && chanceOfGap * (chanceOfStride * chanceOfStride) > draw) {
      chanceOfStride *= chanceOfStride;
      stride *= 2;
    }
    gap += stride;
    chanceOfGap *= chanceOfStride;
  }
}
