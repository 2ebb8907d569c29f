import type { Input } from "../../model/input.js";
import { tiersOf } from "../../model/ties.js";

/** By school, the students who put it first. A tie is shared, and a pinned student counts where they must go. */
export function countFirstChoices({ schools, students }: Input): number[] {
  const counts = new Map(schools.map(({ id }) => [id, 0]));
  for (const student of students) {
    const { choices, ranks, fixedSchool } = student;
    const tied = ranks ? tiersOf(student).lastIndexOf(0) + 1 : 1;
    const firsts = fixedSchool ? [fixedSchool] : choices.slice(0, tied);
    for (const id of firsts) counts.set(id, (counts.get(id) as number) + 1 / firsts.length);
  }
  return [...counts.values()];
}

/**
 * Shares seats in proportion to each school's excess of first choices, by largest remainders. What does not fit in
 * one school's room goes to the others. A school without an excess gets none.
 */
export function shareByExcess(
  seats: number,
  excess: readonly number[],
  room: readonly number[],
): number[] {
  const added = excess.map(() => 0);
  const open = [...excess.keys()]
    .filter((school) => excess[school] > 0)
    .sort((one, other) => room[other] / excess[other] - room[one] / excess[one]);
  let left = seats;
  let total = open.reduce((sum, school) => sum + excess[school], 0);
  const share = (school: number): number => (left * excess[school]) / total;
  // Those with the least room for their excess are last, and fill up first.
  for (
    let last = open.at(-1);
    last !== undefined && share(last) >= room[last];
    last = open.at(-1)
  ) {
    added[last] = room[last];
    left -= room[last];
    total -= excess[last];
    open.pop();
  }
  for (const school of open) added[school] = Math.floor(share(school));
  const remaining = open.reduce((rest, school) => rest - added[school], left);
  open.sort((one, other) => (share(other) % 1) - (share(one) % 1) || one - other);
  for (const school of open.slice(0, remaining)) added[school]++;
  return added;
}
