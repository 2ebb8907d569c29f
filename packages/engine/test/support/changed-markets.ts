// A market as it was drawn, and as it is some weeks later.
import { Random } from "../../src/base/random.js";
import { allocate } from "../../src/index.js";
import { checkInput } from "../../src/model/checks/check-input.js";
import { allowedFor, trueRank } from "./rule-truth.js";
import { ruledMarket } from "./ruled-markets.js";

export const MARKETS = Number(process.env.MARKETS ?? 60);

/** Undefined where the rules of either day cannot hold. `late` is how many of its students come late, at most. */
async function changedMarket(seed, rules, options, size = {}) {
  const { input: all, options: ruled } = ruledMarket(seed, rules, { students: 7, ...size });
  const random = Random.fromSeed(String(seed), "changes");
  const oneIn = (count) => random.below(count) === 0;
  const early = all.students.slice(0, all.students.length - random.below((size.late ?? 2) + 1));
  const first = { ...all, students: early };
  const run = { ...ruled, ...options };
  const result = await allocate(first, run).catch((error) => {
    if (error.name !== "InputError") throw error;
  });
  if (!result) return undefined;

  const was = new Map(result.allocation.map(({ student, school }) => [student, school]));
  const ids = all.schools.map(({ id }) => id);
  const students = all.students
    .filter(({ id }, index) => index === 0 || !was.has(id) || !oneIn(5))
    .map((student) => {
      const isFree = !student.fixedSchool && !student.guaranteedSchool && !student.refusedBy;
      const other = ids[random.below(ids.length)];
      if (!isFree) return student;
      if (was.get(student.id) && oneIn(8)) return { ...student, keep: true };
      if (rules.includes("fixedSchool") && oneIn(15)) return { ...student, fixedSchool: other };
      if (rules.includes("guaranteedSchool") && oneIn(15))
        return { ...student, guaranteedSchool: other };
      if (rules.includes("refusedBy") && oneIn(15)) return { ...student, refusedBy: [other] };
      if (rules.includes("lists") && !student.ranks && !student.twins && oneIn(6))
        return {
          ...student,
          choices: [other, ...student.choices.filter((id) => id !== other && !oneIn(5))],
        };
      return student;
    });
  const schools = all.schools.map((school) => {
    const capacity = school.capacity + Number(oneIn(4)) - Number(oneIn(10));
    return { ...school, capacity: Math.max(0, capacity) };
  });
  const today = { ...all, schools, students };
  return checkInput(today, run).length > 0 ? undefined : { first, today, run, result, was };
}

/** `options` may be a function of the seed. */
export async function* changedMarkets(rulesOf, options, size?, count = MARKETS) {
  for (let seed = 0; seed < count; seed++) {
    const own = typeof options === "function" ? options(seed) : options;
    const market = await changedMarket(seed, rulesOf(seed), own, size);
    if (market) yield { ...market, seed };
  }
}

/** What a student may get without moving down, with null for no seat. Only a new pin may move them down. */
export function openTo({ today, run, was }, student) {
  const allowed = allowedFor(today, run, student);
  const own = was.get(student.id) ?? null;
  if (student.keep && was.has(student.id)) return allowed.filter((school) => school === own);
  if (student.fixedSchool || own === null) return allowed;
  return allowed.filter(
    (school) => school !== null && trueRank(student, school) <= trueRank(student, own),
  );
}

/** The result, or else the problems. */
export const orProblems = (promise) =>
  promise.catch((error) => {
    if (error.name !== "InputError") throw error;
    return { problems: error.problems };
  });
