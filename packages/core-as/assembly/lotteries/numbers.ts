import { I32Array, newI32Array } from "../platform/memory";
import { Random } from "../platform/random";

/** The numbers from 0 up to `count`, in random order. */
export function permutation(random: Random, count: i32): I32Array {
  const items = newI32Array(count);
  drawInto(items, random, count);
  return items;
}

/**
 * A lottery for each school, among its applications from `start[school]` on: by application, its number from 0.
 * A second draw decides between twins, and follows the first if it is asked for. A seed's numbers depend on it either way.
 */
export function drawBySchool(random: Random, start: I32Array, withSecond: bool): I32Array {
  const applications = start[start.length - 1];
  const numbers = newI32Array(withSecond ? 2 * applications : applications);
  // No school has more applicants than "unplaced".
  const drawn = newI32Array(applications - start[start.length - 2]);
  for (let school = 0; school < start.length - 2; school++) {
    const count = start[school + 1] - start[school];
    for (let first = start[school]; first < numbers.length; first += applications) {
      drawInto(drawn, random, count);
      for (let index = 0; index < count; index++) numbers[first + index] = drawn[index];
    }
    for (let limit = count; !withSecond && limit > 1; limit--) random.below(limit);
  }
  return numbers;
}

function drawInto(items: I32Array, random: Random, count: i32): void {
  for (let index = 0; index < count; index++) items[index] = index;
  random.shuffle(items, count);
}
