// Slow and plain answers, written from the definitions and sharing no code with the engine.

/** Every way to give each student one of their options within the seats. Null is no seat. */
export function combinations(schools, optionsByStudent) {
  const free = Object.fromEntries(schools.map(({ id, capacity }) => [id, capacity]));
  const [found, placed] = [[], []];
  function seat(student) {
    if (student === optionsByStudent.length) return found.push([...placed]);
    for (const school of optionsByStudent[student]) {
      if (school !== null && free[school] === 0) continue;
      placed[student] = school;
      if (school !== null) free[school]--;
      seat(student + 1);
      if (school !== null) free[school]++;
    }
  }
  seat(0);
  return found;
}

/** Every possible allocation, as a school or null for each student. */
export const allAllocations = ({ schools, students }) =>
  combinations(
    schools,
    students.map(({ choices }) => [null, ...choices]),
  );

export const rankOf = ({ choices }, school) =>
  school === null ? Infinity : choices.indexOf(school) + 1;
export const ranksOf = ({ students }, placed) =>
  students.map((student, index) => rankOf(student, placed[index]));
export const placedOf = ({ allocation }) => allocation.map(({ school }) => school);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function rankScore(input, placed) {
  const ranks = ranksOf(input, placed).filter(Number.isFinite);
  return [placed.length - ranks.length, sum(ranks)];
}

/** The least score in dictionary order, over the allocations that have one. Null if none has. */
export function leastScore(allocations, score) {
  let best = null;
  for (const placed of allocations) {
    const next = score(placed);
    if (!next) continue;
    const first = best ? next.findIndex((value, index) => value !== best[index]) : 0;
    if (!best || next[first] < best[first]) best = next;
  }
  return best;
}

export const bestScore = (input, score = rankScore) =>
  leastScore(allAllocations(input), (placed) => score(input, placed));

export function isParetoEfficient(input, placed) {
  const ranks = ranksOf(input, placed);
  for (const other of allAllocations(input)) {
    const otherRanks = ranksOf(input, other);
    const noneLose = otherRanks.every((rank, index) => rank <= ranks[index]);
    if (noneLose && otherRanks.some((rank, index) => rank < ranks[index])) return false;
  }
  return true;
}

export function classAt({ priorities = [] }, student, school) {
  if (student.priority === school) return -Infinity;
  return (
    priorities.find((row) => row.student === student.id && row.school === school)?.priority ??
    Infinity
  );
}

/** Whether a school prefers one student to another, by class and then by supplied lottery number. */
function isAhead(input, school, one, other) {
  const [first, second] = [classAt(input, one, school), classAt(input, other, school)];
  return first === second ? one.lottery < other.lottery : first < second;
}

export function isStable(input, placed) {
  return input.students.every((student, index) =>
    input.schools.every(({ id, capacity }) => {
      if (!student.choices.includes(id) || rankOf(student, id) >= rankOf(student, placed[index]))
        return true;
      const admitted = input.students.filter((_, other) => placed[other] === id);
      return (
        admitted.length === capacity &&
        admitted.every((other) => isAhead(input, id, other, student))
      );
    }),
  );
}

/** Deferred acceptance in rounds, with who was rejected where and when. */
function roundsOfDeferredAcceptance(input) {
  const next = new Map(input.students.map((student) => [student, 0]));
  const arrived = new Map(input.students.map((student) => [student, 0]));
  const rejections = [];
  for (let round = 0; ; round++) {
    const rejected = input.schools.flatMap(({ id, capacity }) =>
      input.students
        .filter((student) => student.choices[next.get(student)] === id)
        .sort((one, other) => (isAhead(input, id, one, other) ? -1 : 1))
        .slice(capacity)
        .map((student) => ({ student, school: id, round, since: arrived.get(student) })),
    );
    if (rejected.length === 0) break;
    for (const { student } of rejected) {
      next.set(student, next.get(student) + 1);
      arrived.set(student, round + 1);
    }
    rejections.push(...rejected);
  }
  return {
    placed: input.students.map((student) => student.choices[next.get(student)] ?? null),
    rejections,
  };
}

/** Kesten's own definition: strike the last interrupters' schools from their lists, and start again. */
export function kestenEadam(input) {
  const { placed, rejections } = roundsOfDeferredAcceptance(input);
  const interrupters = rejections.filter(({ school, since, round }) =>
    rejections.some(
      (other) => other.school === school && other.round >= since && other.round < round,
    ),
  );
  if (interrupters.length === 0) return placed;
  const last = interrupters.filter(({ round }) => round === interrupters.at(-1).round);
  const students = input.students.map((student) => ({
    ...student,
    choices: student.choices.filter(
      (id) => !last.some((pair) => pair.student === student && pair.school === id),
    ),
  }));
  return kestenEadam({ ...input, students });
}

/** Top trading cycles, one cycle at a time. */
export function plainTtc(input) {
  const free = Object.fromEntries(input.schools.map(({ id, capacity }) => [id, capacity]));
  const result = new Map();
  const wanted = (student) => student.choices.find((id) => free[id] > 0);
  for (;;) {
    const left = input.students.filter((student) => !result.has(student) && wanted(student));
    if (left.length === 0) return input.students.map((student) => result.get(student) ?? null);
    const path = [];
    let student = left[0];
    while (!path.includes(student)) {
      path.push(student);
      const school = wanted(student);
      student = left.reduce((best, other) => (isAhead(input, school, other, best) ? other : best));
    }
    const cycle = path.slice(path.indexOf(student));
    for (const trader of cycle) result.set(trader, wanted(trader));
    for (const trader of cycle) free[result.get(trader)]--;
  }
}

export function setsOf({ students }, label) {
  const sets = new Map();
  students.forEach(({ [label]: name }, index) => {
    if (name != null) sets.set(name, [...(sets.get(name) ?? []), index]);
  });
  return [...sets.values()];
}

export const splitsTwins = (input, placed) =>
  setsOf(input, "twins").some((set) => set.some((twin) => placed[twin] !== placed[set[0]]));

export function extraSchools(input, placed) {
  return sum(
    setsOf(input, "friends").map(
      (set) => new Set(set.map((friend) => placed[friend] ?? friend)).size - 1,
    ),
  );
}

/** For a tolerance in whole percentage points. */
export function imbalanceOf(input, placed, tolerance) {
  const groups = setsOf(input, "group");
  const total = groups.flat().length;
  return sum(
    input.schools.map(({ id }) => {
      const counts = groups.map(
        (members) => members.filter((member) => placed[member] === id).length,
      );
      const limit = (members, sign) =>
        ((members.length * 100 + sign * tolerance * total) * sum(counts)) / (100 * total);
      return Math.max(
        sum(
          groups.map((members, group) => Math.max(0, counts[group] - Math.ceil(limit(members, 1)))),
        ),
        sum(
          groups.map((members, group) =>
            Math.max(0, Math.floor(limit(members, -1)) - counts[group]),
          ),
        ),
      );
    }),
  );
}

/** What the options ask for, most important first: the unplaced, any top or worst rank, then the cost. */
export function scoreUnder(options) {
  const {
    objective = "rank",
    friendsWeight = 2,
    balanceWeight = 0,
    balanceTolerance = 10,
  } = options;
  const [kind, argument] = objective.split(":");
  const costOf = (rank) =>
    kind === "weights"
      ? Number(argument.split(",")[rank - 1])
      : kind === "squared"
        ? rank * rank
        : rank;
  return (input, placed) => {
    const ranks = ranksOf(input, placed).filter(Number.isFinite);
    const first =
      { top: ranks.filter((rank) => rank > Number(argument)).length, worst: Math.max(1, ...ranks) }[
        kind
      ] ?? 0;
    const wishes =
      friendsWeight * extraSchools(input, placed) +
      balanceWeight * imbalanceOf(input, placed, balanceTolerance);
    return [placed.length - ranks.length, first, sum(ranks.map(costOf)) + wishes];
  };
}

/** Where seats were decided before friends counted, a result is best among those that seat its students. */
export const keepsSeatsOf = (result, placed) =>
  !result.summary.boundKeeps.includes("seats") ||
  placedOf(result).every((school, index) => school === null || placed[index] !== null);
