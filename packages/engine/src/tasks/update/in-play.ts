// Most students have their first choice, and so take no part in an update. Leaving them out makes it much quicker.
import { countUpTo } from "../../base/random.js";
import { createMarket, listLength, NONE, schoolAt, tierAt } from "../../model/market.js";
import { CLAIMED_PRIORITY, priorityAt } from "../../model/priority.js";
import type { Remaining } from "./remaining.js";

export function mayMove({ market, rules }: Remaining, student: number): boolean {
  return listLength(market, student) > Number(rules.claim[student] !== NONE);
}

/**
 * The problem without the students who have one possible place and count only as a taken seat, and without those
 * seats. Its numbers of seats are below 0 where such students are too many. Nobody is left out where balance counts.
 */
export function inPlay(
  remaining: Remaining,
  weighsBalance: boolean,
): { problem: Remaining; students: Int32Array } {
  const { market, rules, twins, published, priority } = remaining;
  const friends = remaining.friends.filter((set) => set.some((one) => mayMove(remaining, one)));
  const linked = new Set([...twins, ...friends].flat());
  const isCounted = rules.minimum.map((least) => Number(least > 0 || weighsBalance));
  for (const { school } of rules.reserves) isCounted[school] = 1;
  const capacity = market.capacity.slice(0, -1);
  const institutions = rules.institutions.map((institution) => ({ ...institution }));
  const students = countUpTo(market.studentCount).filter((student) => {
    const school = schoolAt(market, student, 0);
    // A student below their first choice may have the worst rank of all.
    if (tierAt(market, student, 0) > 0) return true;
    if (mayMove(remaining, student) || linked.has(student) || isCounted[school]) return true;
    // One who must come to a school may pass another over.
    const isNew = priority && priorityAt(remaining, student, 0) !== CLAIMED_PRIORITY;
    if (isNew && school < market.schoolCount) return true;
    capacity[school]--;
    if (rules.institutionOf[school] !== NONE) institutions[rules.institutionOf[school]].seats--;
    return false;
  });

  const records = Array.from(students, (student) => remaining.students[student]);
  const numbers = new Int32Array(market.studentCount).fill(NONE);
  students.forEach((student, number) => {
    numbers[student] = number;
  });
  const renumbered = (set: readonly number[]): number[] => set.map((student) => numbers[student]);
  const { listStart, listSchool, longestList } = market;
  const lists = Array.from(students, (one) =>
    listSchool.subarray(listStart[one], listStart[one + 1] - 1),
  );
  const own = createMarket([...capacity], lists);
  const tier = new Uint8Array(own.listSchool.length);
  const classes = priority && new Float64Array(tier.length);
  students.forEach((one, number) => {
    const [first, end] = [listStart[one], listStart[one + 1]];
    tier.set(market.tier.subarray(first, end), own.listStart[number]);
    if (priority) classes?.set(priority.subarray(first, end), own.listStart[number]);
  });
  const bytes = (values: Uint8Array): Uint8Array => Uint8Array.from(students, (one) => values[one]);
  const problem = {
    ...remaining,
    market: { ...own, longestList, tier },
    priority: classes,
    students: records,
    studentNumber: new Map(records.map(({ id }, number) => [id, number])),
    inputOrder: countUpTo(students.length),
    twins: twins.map(renumbered),
    friends: friends.map(renumbered),
    rules: {
      ...rules,
      institutions,
      claim: students.map((student) => rules.claim[student]),
      groupOf: students.map((student) => rules.groupOf[student]),
      pinned: renumbered(rules.pinned).filter((number) => number !== NONE),
    },
    published: { stays: bytes(published.stays), isLate: bytes(published.isLate) },
  };
  return { problem, students };
}
