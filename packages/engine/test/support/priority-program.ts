// The best allocation that passes nobody over, as an integer program. It knows no cut-offs: each row says of one
// student and one school that they are served, or that nobody weaker is there.
import loadHighs from "highs";
import { allowedForAll, claimsOf, classesOf, partiesOf, rankOfAll } from "./priority-truth.js";
import { trueRank } from "./rule-truth.js";
import { setsOf, sum } from "./truth.js";

const highs = await loadHighs();

const times = (factor, terms) => terms.map(([own, name]) => [factor * own, name]);
const text = (terms) => {
  const factors = new Map([["zero", 0]]);
  for (const [factor, name] of terms) factors.set(name, (factors.get(name) ?? 0) + factor);
  return [...factors].map(([name, own]) => `${own < 0 ? "-" : "+"} ${Math.abs(own)} ${name}`);
};

/**
 * The fewest unplaced and then the least rank sum, with friends. Null if there is no allocation. It takes every rule,
 * but not twins beside reserved seats. Nobody does worse than in `promised`, or loses the seat they have in `seated`.
 */
export function solveByProgram(input, options, { promised, seated } = {}) {
  const { schools, students } = input;
  const classes = classesOf(input, options);
  const claims = claimsOf(input, options);
  const [rows, binaries, objective] = [[], [], []];
  const row = (terms, relation, limit) => rows.push(...text(terms), `${relation} ${limit}`);
  const binary = () => [[1, `b${binaries.push(`b${binaries.length}`) - 1}`]];
  const isKept = (one, school) =>
    (!promised || trueRank(students[one], school) <= trueRank(students[one], promised[one])) &&
    (school !== null || !seated?.[one]);

  const parties = partiesOf(input, options).map((members) => {
    const allowed = allowedForAll(input, options, members);
    const kept = allowed.filter((school) => members.every((one) => isKept(one, school)));
    return { members, allowed, seats: new Map(kept.map((school) => [school, binary()])) };
  });
  const seatOf = (one, school) =>
    parties.find(({ members }) => members.includes(one)).seats.get(school) ?? [];
  const at = (school, counts = (_) => true) =>
    [...students.keys()].filter(counts).flatMap((one) => seatOf(one, school));
  const asGood = ({ members, seats }, school) =>
    [...seats]
      .filter(([other]) => rankOfAll(input, members, other) <= rankOfAll(input, members, school))
      .flatMap(([, seat]) => seat);

  const { friendsWeight = options.method === "optimal" ? 0 : 2 } = options;
  const unplacedCost = students.length * (schools.length + 2 + friendsWeight);
  for (const { members, seats } of parties) {
    row([...seats.values()].flat(), "=", 1);
    for (const [school, seat] of seats) {
      const ranks = members.map((one) => trueRank(students[one], school)).filter(Number.isFinite);
      objective.push(...times(school === null ? unplacedCost * members.length : sum(ranks), seat));
    }
  }
  for (const set of setsOf(input, "friends")) {
    objective.push(
      ...times(
        friendsWeight,
        at(null, (one) => set.includes(one)),
      ),
    );
    for (const { id } of schools) {
      const isUsed = binary();
      objective.push(...times(friendsWeight, isUsed));
      for (const one of set) row([...seatOf(one, id), ...times(-1, isUsed)], "<=", 0);
    }
  }

  const inGroup = (group) => (one) => students[one].group === group;
  const needed = new Map();
  for (const school of schools) {
    const { id, capacity, minimum = 0 } = school;
    const reserved = Object.entries(school.reserved ?? {}).filter(([, seats]) => seats > 0);
    const applicants = parties.filter(({ allowed }) => allowed.includes(id));
    const isOpen = binary();
    row([...at(id), ...times(-capacity, isOpen)], "<=", 0);
    if (minimum > 1) row([...at(id), ...times(-minimum, isOpen)], ">=", 0);
    else row(isOpen, "=", 1);

    // Seats that a group lacks while one of it is turned away stay empty.
    const owed = reserved.map(([group, seats]) => {
      const members = applicants.filter(({ members: [one] }) => inGroup(group)(one));
      const most = Math.min(seats, members.length);
      const empty = [[1, `e${id}${group}`]];
      for (const party of members) {
        const excuses = [...times(most, asGood(party, id)), ...times(-most, isOpen)];
        row([...empty, ...at(id, inGroup(group)), ...excuses], ">=", 0);
      }
      return empty;
    });
    needed.set(school, [...at(id), ...owed.flat()]);
    row(needed.get(school), "<=", capacity);

    const withinReserve = reserved.map(([group, seats]) => {
      const isWithin = binary();
      row([...at(id, inGroup(group)), ...times(capacity, isWithin)], "<=", seats + capacity);
      return isWithin;
    });
    for (const party of applicants) {
      const [first] = party.members;
      const isWeaker = (one) => classes[one][id] > classes[first][id] && !claims[one].includes(id);
      const excuses = [...asGood(party, id)];
      if (party.members.length > 1) {
        const lacksRoom = binary();
        const others = at(id, (one) => !isWeaker(one));
        row([...others, ...times(party.members.length - capacity - 1, lacksRoom)], ">=", 0);
        excuses.push(...lacksRoom);
      }
      const limit = (counts, most, more = []) => {
        const weaker = at(id, (one) => isWeaker(one) && counts(one));
        if (weaker.length > 0)
          row([...weaker, ...times(-capacity, [...excuses, ...more])], "<=", most);
      };
      const isShielded = (one) =>
        !inGroup(students[first].group)(one) && reserved.some(([group]) => inGroup(group)(one));
      limit((one) => !isShielded(one), 0);
      reserved.forEach(([group, seats], index) => {
        if (options.reserves === "on-top") limit(inGroup(group), seats);
        else limit(inGroup(group), 0, withinReserve[index]);
      });
    }
  }
  for (const { institution, institutionCapacity } of schools) {
    if (institutionCapacity === undefined) continue;
    const departments = schools.filter((other) => other.institution === institution);
    row(
      departments.flatMap((other) => needed.get(other)),
      "<=",
      institutionCapacity,
    );
  }

  const lines = ["Minimize", ...text(objective), "Subject To", ...rows, "Binaries", ...binaries];
  // HiGHS's presolve calls some of these programs infeasible, though they have a solution.
  const settings = { mip_rel_gap: 0, presolve: "off" };
  const { Status, Columns } = highs.solve([...lines, "End"].join("\n"), settings);
  if (Status === "Infeasible") return null;
  if (Status !== "Optimal") throw new Error(`HiGHS ended with ${Status}.`);
  const isAt = (one, id) => seatOf(one, id).some(([, name]) => Columns[name].Primal > 0.5);
  return students.map((_, one) => schools.find(({ id }) => isAt(one, id))?.id ?? null);
}
