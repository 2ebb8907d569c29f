// Seeded markets with admission rules. Some have rules that cannot all hold.
import { Random } from "../../src/base/random.js";

export const RULES = [
  "ties",
  "fixedSchool",
  "guaranteedSchool",
  "refusedBy",
  "onlyRanked",
  "reserved",
  "institutionCapacity",
  "minimum",
];

/** `rules` may also hold `priorities`, `twins` and `friends`. `rarity` thins out the pins and guarantees. */
export function ruledMarket(
  seed,
  rules,
  { students = 6, schools = 3, seats = 3, rarity = 6 } = {},
) {
  const random = Random.fromSeed(String(seed), "rules");
  const has = (rule, oneIn = 1) => rules.includes(rule) && random.below(oneIn) === 0;
  const ids = Array.from({ length: schools }, (_, number) => `s${number}`);
  const anySchool = () => ids[random.below(schools)];
  const shared = ids.map(() => 1 + random.below(Math.ceil(1.5 * seats)));
  const input = {
    schools: ids.map((id) => {
      const capacity = random.below(12) === 0 ? 0 : 1 + random.below(seats);
      const institution = random.below(Math.ceil(schools / 2) + 1);
      const forA = random.below(capacity + 1);
      return {
        id,
        capacity,
        ...(has("minimum") && {
          minimum:
            random.below(capacity + 1) + random.below(2) > 1 ? 1 + random.below(capacity) : 0,
        }),
        ...(has("reserved") && {
          reserved: { a: forA, b: random.below(2) * random.below(capacity - forA + 1) },
        }),
        ...(has("institutionCapacity") &&
          institution > 0 && {
            institution: `i${institution}`,
            institutionCapacity: shared[institution - 1],
          }),
      };
    }),
    students: Array.from({ length: students }, (_, number) => {
      const choices = ids
        .map((id, school) => ({ id, order: random.fraction() + (0.7 * school) / schools }))
        .sort((one, other) => one.order - other.order)
        .slice(
          0,
          random.below(15) === 0 ? 0 : 1 + random.below(Math.min(schools, 5)) + random.below(2),
        )
        .map(({ id }) => id);
      let rank = 0;
      const student = { id: `p${number}`, choices };
      if (has("ties"))
        student.ranks = choices.map(() => (rank += rank === 0 ? 1 : random.below(2)));
      if (has("reserved")) student.group = "aabc"[random.below(4)];
      if (has("fixedSchool", rarity)) student.fixedSchool = anySchool();
      else if (has("guaranteedSchool", Math.ceil(rarity / 2)))
        student.guaranteedSchool = anySchool();
      const refusing = anySchool();
      if (has("refusedBy", 2) && refusing !== (student.fixedSchool ?? student.guaranteedSchool))
        student.refusedBy = [refusing];
      if (has("friends", 2)) student.friends = `f${random.below(Math.ceil(students / 4))}`;
      return student;
    }),
  };
  for (let first = 0; first + 1 < students; first += 2) {
    const pair = input.students.slice(first, first + 2);
    if (has("twins", 3) && pair[0].choices.some((id) => pair[1].choices.includes(id)))
      for (const twin of pair) twin.twins = `t${first}`;
  }
  if (has("priorities") || has("onlyRanked")) {
    const isClaimed = (student, school) =>
      [student.fixedSchool, student.guaranteedSchool].includes(school);
    input.priorities = ids
      .filter(() => random.below(3) > 0)
      .flatMap((school) =>
        input.students
          .filter((student) => isClaimed(student, school) || random.below(3) > 0)
          .map(({ id }) => ({ school, student: id, priority: 1 + random.below(3) })),
      );
  }
  return { input, options: { seed: String(seed), ...(has("onlyRanked") && { onlyRanked: true }) } };
}

/** Each of the rules with a chance of a half. */
export function someRules(seed, rules) {
  const random = Random.fromSeed(String(seed), "which rules");
  return rules.filter(() => random.below(2) === 0);
}
