// Small markets of families: single students, twins and triplets, with one list and one number for each.
import { Random } from "../../src/base/random.js";

export function familyMarket(
  seed,
  { families = 5, schools = 3, seats = 3, classes = 0, sizes = [1, 1, 1, 2, 2, 3] } = {},
) {
  const random = Random.fromSeed(String(seed), "families");
  const ids = Array.from({ length: schools }, (_, number) => `s${number}`);
  const parties = [...random.permutation(families)].map((lottery, number) => {
    const size = sizes[random.below(sizes.length)];
    const order = [...random.permutation(schools)].map((school) => ids[school]);
    return {
      members: Array.from({ length: size }, (_, member) => `p${number}${"abc"[member]}`),
      choices: order.slice(0, schools - random.below(2)),
      classes: Object.fromEntries(ids.map((id) => [id, classes && 1 + random.below(classes)])),
      lottery,
    };
  });
  const input = {
    schools: ids.map((id) => ({ id, capacity: 1 + random.below(seats) })),
    students: parties.flatMap(({ members, choices, lottery }) =>
      members.map((id) => ({
        id,
        choices,
        lottery,
        ...(members.length > 1 && { twins: members[0] }),
      })),
    ),
    // Only one of a set holds its class.
    priorities: parties.flatMap(({ members, classes: own }) =>
      ids.flatMap((school) =>
        classes ? { school, student: members.at(-1), priority: own[school] } : [],
      ),
    ),
  };
  return { input, parties };
}

export const withoutNumbers = (input) => ({
  ...input,
  students: input.students.map(({ lottery: _, ...student }) => student),
});

/** The parties that would get into a school which they prefer, since those before them leave room. */
export function blockingParties({ input, parties }, schoolOf, rule) {
  return parties.filter((party, own) => {
    const above = party.choices.includes(schoolOf[own])
      ? party.choices.slice(0, party.choices.indexOf(schoolOf[own]))
      : party.choices;
    return above.some((school) => {
      const before = parties.filter(
        (other, index) =>
          schoolOf[index] === school &&
          (other.classes[school] - party.classes[school] || other.lottery - party.lottery) < 0,
      );
      const { capacity } = input.schools.find(({ id }) => id === school);
      const needed = rule === "over-capacity" ? 1 : party.members.length;
      return before.flatMap(({ members }) => members).length + needed <= capacity;
    });
  });
}

/** Every way to seat the parties within the capacities. */
export function* seatings({ input, parties }, chosen = []) {
  if (chosen.length === parties.length) return yield chosen;
  const party = parties[chosen.length];
  for (const school of [...party.choices, null]) {
    const load = parties
      .filter((_, index) => chosen[index] === school)
      .flatMap(({ members }) => members).length;
    const capacity = input.schools.find(({ id }) => id === school)?.capacity ?? Infinity;
    if (load + party.members.length <= capacity)
      yield* seatings({ input, parties }, [...chosen, school]);
  }
}
