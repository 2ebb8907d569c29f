// Priority as a right, written from its definition and sharing no code with the engine.
import { allowedFor, keepsRules, takesReservedSeat, trueRank } from "./rule-truth.js";
import { classAt, extraSchools, imbalanceOf, setsOf, splitsTwins, sum } from "./truth.js";

export const keepsTwins = ({ twinsRule }) => twinsRule !== "may-part";

/** The students who move as one, by number: sets of twins who stay together, and everyone else alone. */
export function partiesOf(input, options) {
  const sets = keepsTwins(options) ? setsOf(input, "twins") : [];
  const alone = [...input.students.keys()].filter((one) => !sets.flat().includes(one));
  return [...sets, ...alone.map((one) => [one])];
}

/** By student and school id. Twins count with their strongest member. */
export function classesOf(input, options) {
  const classes = [];
  for (const party of partiesOf(input, options)) {
    const strongest = (id) =>
      Math.min(...party.map((one) => classAt(input, input.students[one], id)));
    const own = Object.fromEntries(input.schools.map(({ id }) => [id, strongest(id)]));
    for (const one of party) classes[one] = own;
  }
  return classes;
}

/** By student, the schools where they are pinned or guaranteed, or come along with a twin who is. */
export function claimsOf(input, options) {
  const claims = [];
  for (const party of partiesOf(input, options)) {
    const members = party.map((one) => input.students[one]);
    for (const one of party)
      claims[one] = members.map((own) => own.fixedSchool ?? own.guaranteedSchool);
  }
  return claims;
}

/** The schools that all of a party may get, with null for no seat. */
export const allowedForAll = (input, options, party) =>
  party
    .map((one) => allowedFor(input, options, input.students[one]))
    .reduce((common, own) => common.filter((school) => own.includes(school)));

export const rankOfAll = ({ students }, party, school) =>
  sum(party.map((one) => trueRank(students[one], school)));

/** Gives a function that lists who is passed over in an allocation with all twins together. */
export function passedOverIn(input, options) {
  const { schools, students } = input;
  const classes = classesOf(input, options);
  const claims = claimsOf(input, options);
  const parties = partiesOf(input, options).map((party) => ({
    party,
    allowed: allowedForAll(input, options, party),
  }));

  function isPassedOver(placed, party, { id, capacity, reserved = {} }) {
    const admitted = [...students.keys()].filter((one) => placed[one] === id);
    const weaker = admitted.filter(
      (one) => classes[one][id] > classes[party[0]][id] && !claims[one].includes(id),
    );
    const count = (some, group) => some.filter((one) => students[one].group === group).length;
    const hasSeatOpenTo = (rival, wanting) => {
      const { group } = students[rival];
      if (!reserved[group] || group === students[wanting].group) return true;
      // Filled first, the reserved seats hold the group's strongest. On top, they hold its weakest.
      return count(options.reserves === "on-top" ? weaker : admitted, group) > reserved[group];
    };
    const wanting = party.filter(
      (one) => trueRank(students[one], id) < trueRank(students[one], placed[one]),
    );
    if (!wanting.some((one) => weaker.some((rival) => hasSeatOpenTo(rival, one)))) return false;
    if (party.length === 1) return true;
    const staying = admitted.filter((one) => !weaker.includes(one));
    const keptForOthers = Object.entries(reserved)
      .filter(([group]) => count(party, group) < party.length)
      .map(([group, seats]) => Math.min(seats, count(admitted, group)) - count(staying, group));
    const room = capacity - staying.length - sum(keptForOthers.filter((seats) => seats > 0));
    return room >= party.length;
  }

  return (placed) =>
    parties.flatMap(({ party, allowed }) =>
      schools
        .filter(({ id }) => allowed.includes(id))
        .filter(({ id }) => rankOfAll(input, party, id) < rankOfAll(input, party, placed[party[0]]))
        .filter((school) => isPassedOver(placed, party, school))
        .map(({ id }) => `${students[party[0]].id} at ${id}`),
    );
}

/** Gives a function that names the first thing that an allocation breaks, if any. Nobody may do worse than in `promised`. */
export function breachIn(input, options, promised?) {
  const passedOver = passedOverIn(input, options);
  const twins = partiesOf(input, options).filter(({ length }) => length > 1);
  const singles = input.students.filter((_, one) => !twins.flat().includes(one));
  const hasReserves = input.schools.some(({ reserved }) => reserved);
  return (placed) => {
    const isBelow = (student, one) =>
      trueRank(student, placed[one]) > trueRank(student, promised[one]);
    if (keepsTwins(options) && splitsTwins(input, placed)) return "twins are parted";
    if (promised && input.students.some(isBelow)) return "a promise is broken";
    const [first] = options.waivePriorities ? [] : passedOver(placed);
    if (first) return `${first} is passed over`;
    if (hasReserves && takesReservedSeat(input, options, placed, (one) => singles.includes(one)))
      return "a reserved seat is taken";
    return keepsRules(input, options, placed) ? undefined : "a rule is broken";
  };
}

/** Most important first: the unplaced who are protected, any top or worst rank, and the rest of the cost. */
export function scoreIn(input, options, placed) {
  const {
    objective = "rank",
    friendsWeight = 2,
    balanceWeight = 0,
    balanceTolerance = 10,
  } = options;
  const [kind, argument] = objective.split(":");
  const weights = kind === "weights" && argument.split(",").map(Number);
  const costOf = (rank) =>
    weights ? (weights[rank - 1] ?? weights.at(-1)) : kind === "squared" ? rank * rank : rank;
  const isProtected = ({ choices }) =>
    options.protect !== "complete" || choices.length >= options.completeList;
  const unplaced = input.students.filter((_, one) => placed[one] === null);
  const ranks = [
    ...input.students.map((student, one) => trueRank(student, placed[one])).filter(Number.isFinite),
    ...unplaced
      .filter((student) => !isProtected(student))
      .map(
        (student) => (student.choices.length ? trueRank(student, student.choices.at(-1)) : 0) + 1,
      ),
  ];
  const first = {
    top: ranks.filter((rank) => rank > Number(argument)).length,
    worst: Math.max(1, ...ranks),
  };
  const wishes =
    options.method === "optimal"
      ? 0
      : friendsWeight * extraSchools(input, placed) +
        (balanceWeight && balanceWeight * imbalanceOf(input, placed, balanceTolerance));
  return [unplaced.filter(isProtected).length, first[kind] ?? 0, sum(ranks.map(costOf)) + wishes];
}

/** Below 0 if the first score is the better one. */
export const compareScores = (one, other) =>
  one.map((part, index) => part - other[index]).find(Boolean) ?? 0;
