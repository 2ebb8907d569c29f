import fc from "fast-check";
import { Random } from "../../src/base/random.js";

/** `inputOf({ A: 1 }, { ann: "A B" })`; a student may also be an object with a `list`. */
export function inputOf(schools, students, priorities?) {
  return {
    schools: Object.entries(schools).map(([id, capacity]) => ({ id, capacity })),
    students: Object.entries(students).map(([id, value]) => {
      const { list, ...details } = typeof value === "string" ? { list: value } : value;
      return { id, choices: list.split(" ").filter(Boolean), ...details };
    }),
    priorities,
  };
}

export const schoolsOf = ({ allocation }) =>
  Object.fromEntries(allocation.map(({ student, school }) => [student, school]));

/** How many markets a test tries. `MARKETS=2000` asks for a longer run. */
export const howMany = (usual) => Number(process.env.MARKETS ?? usual);

export const seeds = fc.nat().map(String);

/** Small inputs with empty lists, schools without seats and too few seats among them. */
export function inputs({ students = 7, schools = 4, seats = 3 } = {}) {
  return fc
    .array(fc.nat(seats), { minLength: 1, maxLength: schools, size: "max" })
    .chain((capacities) => {
      const ids = capacities.map((_, number) => `s${number}`);
      const list = fc.oneof(
        fc.shuffledSubarray(ids),
        fc.shuffledSubarray(ids, { minLength: ids.length }),
      );
      return fc.array(list, { maxLength: students, size: "max" }).map((lists) => ({
        schools: ids.map((id, number) => ({ id, capacity: capacities[number] })),
        students: lists.map((choices, number) => ({ id: `p${number}`, choices })),
      }));
    });
}

/** With priority classes that tie, rows that are missing, and rows for schools off a list. */
export function withPriorities(arbitrary, classes = 3) {
  return fc.tuple(arbitrary, seeds).map(([input, seed]) => {
    const random = Random.fromSeed(seed, "test");
    const priorities = input.students
      .flatMap(({ id }) =>
        input.schools.map(({ id: school }) => ({
          school,
          student: id,
          priority: random.below(classes + 1),
        })),
      )
      .filter(({ priority }) => priority > 0);
    return { ...input, priorities };
  });
}

/** Lists drawn with some schools more popular than others. `lead` is the first school's extra weight. */
export function randomMarket({ students, schools, seats, length, skew = 2, lead = 0 }) {
  const random = Random.fromSeed("market", "test");
  const ids = Array.from({ length: schools }, (_, number) => `s${number}`);
  const appeal = (number) =>
    (number === 0 ? lead : 0) - (skew * number) / schools - Math.log(-Math.log(random.fraction()));
  return {
    schools: ids.map((id, number) => ({
      id,
      capacity:
        Math.floor((seats * (number + 1)) / schools) - Math.floor((seats * number) / schools),
    })),
    students: Array.from({ length: students }, (_, number) => ({
      id: `p${number}`,
      choices: ids
        .map((id, school) => ({ id, value: appeal(school) }))
        .sort((first, second) => second.value - first.value)
        .slice(0, length)
        .map(({ id }) => id),
    })),
  };
}

export const SHAPES = {
  "one seat a school": { students: 300, schools: 300, seats: 300, length: 8 },
  "one seat a school and complete lists": { students: 120, schools: 120, seats: 120, length: 120 },
  "complete lists": { students: 600, schools: 25, seats: 600, length: 25, skew: 3 },
  "one school that everyone wants": { students: 600, schools: 20, seats: 660, length: 6, lead: 50 },
  "nearly the same list for all": { students: 400, schools: 15, seats: 400, length: 15, skew: 40 },
  "far too few seats": { students: 800, schools: 20, seats: 200, length: 4, skew: 3 },
};

/** Adds twins who have a choice in common, friends in sets of any size, and groups. */
export function withWishes(arbitrary, { twins = true, friends = true, groups = true } = {}) {
  return fc.tuple(arbitrary, seeds).map(([input, seed]) => {
    const random = Random.fromSeed(seed, "test");
    const students = input.students.map((student) => ({ ...student }));
    const sets = [[], []];
    for (const student of students) {
      const [twinSet, friendSet, group] = [random.below(4), random.below(4), random.below(7)];
      const set = sets[twinSet];
      const fits =
        set?.length < 3 &&
        student.choices.some((school) => set.every(({ choices }) => choices.includes(school)));
      if (twins && fits) set.push(Object.assign(student, { twins: `t${twinSet}` }));
      if (friends && friendSet < 3) student.friends = `f${friendSet}`;
      if (groups && group < 6) student.group = "aaabbc"[group];
    }
    return { ...input, students };
  });
}

/** With supplied lottery numbers, so that a result does not depend on the seed. */
export function withLottery(arbitrary) {
  return arbitrary.chain((input) =>
    fc
      .shuffledSubarray([...input.students.keys()], { minLength: input.students.length })
      .map((numbers) => ({
        ...input,
        students: input.students.map((student, index) => ({ ...student, lottery: numbers[index] })),
      })),
  );
}
