// The admission rules, written from their definitions and sharing no code with the engine.
import loadHighs from "highs";
import { combinations, leastScore, sum } from "./truth.js";

/** Tiers from 1. A guaranteed school that is not listed follows the list. Infinity for any other, and for none. */
export function trueRank({ choices, ranks, guaranteedSchool }, school) {
  const tiers = ranks ? [...new Set(ranks)] : choices;
  const position = choices.indexOf(school);
  if (position >= 0) return tiers.indexOf((ranks ?? choices)[position]) + 1;
  return school !== null && school === guaranteedSchool ? tiers.length + 1 : Infinity;
}

export function refuses({ priorities = [] }, { onlyRanked }, student, school) {
  const rows = onlyRanked ? priorities.filter((row) => row.school === school) : [];
  const isUnranked =
    rows.length > 0 &&
    student.priority !== school &&
    rows.every((row) => row.student !== student.id);
  return isUnranked || (student.refusedBy ?? []).includes(school);
}

/** What a student may get, with null for no seat. */
export function allowedFor(input, options, student) {
  if (student.fixedSchool) return [student.fixedSchool];
  const worst = trueRank(student, student.guaranteedSchool ?? null);
  const listed = input.schools
    .map(({ id }) => id)
    .filter((id) => trueRank(student, id) < Infinity && trueRank(student, id) <= worst)
    .filter((id) => !refuses(input, options, student, id));
  return student.guaranteedSchool ? listed : [...listed, null];
}

const loadOf = (placed, id) => placed.reduce((load, school) => load + Number(school === id), 0);

export function keepsLimits({ schools }, placed) {
  return schools.every(
    ({ id, capacity, minimum = 0, institution, institutionCapacity = Infinity }) => {
      const load = loadOf(placed, id);
      if (load > capacity || (load > 0 && load < minimum)) return false;
      if (institutionCapacity === Infinity) return true;
      const departments = schools.filter((other) => other.institution === institution);
      return sum(departments.map((other) => loadOf(placed, other.id))) <= institutionCapacity;
    },
  );
}

/** Students of a group who would rather be at an open school where the group has fewer seats than are reserved. */
export function deniedReservedSeat(input, options, placed) {
  return input.students.filter((student, index) =>
    input.schools.some(({ id, capacity, minimum = 0, reserved = {} }) => {
      const isOpen = capacity > 0 && (minimum <= 1 || loadOf(placed, id) > 0);
      const ofGroup = input.students.filter(
        ({ group }, other) => group === student.group && placed[other] === id,
      );
      return (
        isOpen &&
        allowedFor(input, options, student).includes(id) &&
        trueRank(student, id) < trueRank(student, placed[index]) &&
        ofGroup.length < (reserved[student.group] ?? 0)
      );
    }),
  );
}

/** Whether others sit in seats, of a school or its institution, that are reserved for a group of whom one is turned away. */
export function takesReservedSeat(input, options, placed, counts = () => true) {
  const owed = ({ id, minimum = 0, reserved = {} }) =>
    sum(
      Object.entries(minimum > 1 && loadOf(placed, id) === 0 ? {} : reserved).map(
        ([group, seats]) => {
          const members = [...input.students.entries()].filter(
            ([, student]) =>
              student.group === group && allowedFor(input, options, student).includes(id),
          );
          const isWanted = members.some(
            ([index, student]) =>
              counts(student) && trueRank(student, id) < trueRank(student, placed[index]),
          );
          const admitted = members.filter(([index]) => placed[index] === id).length;
          return isWanted ? Math.max(0, Math.min(seats, members.length) - admitted) : 0;
        },
      ),
    );
  const open = input.schools.filter(({ capacity }) => capacity > 0);
  const needed = (schools) =>
    sum(schools.map((school) => loadOf(placed, school.id) + owed(school)));
  return open.some(
    (school) =>
      needed([school]) > school.capacity ||
      needed(open.filter(({ institution }) => institution === school.institution)) >
        (school.institutionCapacity ?? Infinity),
  );
}

export function keepsRules(input, options, placed) {
  const isAllowed = (student, index) => allowedFor(input, options, student).includes(placed[index]);
  return input.students.every(isAllowed) && keepsLimits(input, placed);
}

/** Every allocation that keeps all rules but the reserved seats. */
export function ruledAllocations(input, options) {
  const allowed = input.students.map((student) => allowedFor(input, options, student));
  return combinations(input.schools, allowed).filter((placed) => keepsLimits(input, placed));
}

/** The unplaced and the rank sum. A fixed school that is not listed has no rank. */
export function ruledScore({ students }, placed) {
  const ranks = students.map((student, index) => trueRank(student, placed[index]));
  return [loadOf(placed, null), sum(ranks.filter(Number.isFinite))];
}

/** Null where no allocation has a score. */
export function bestRuled(input, options, score = (placed) => ruledScore(input, placed)) {
  return leastScore(ruledAllocations(input, options), score);
}

const highs = await loadHighs();

/** The same as an integer program, without twins and reserved seats. */
export function highsRuled(input, options) {
  const { schools, students } = input;
  const seat = students.length * (schools.length + 2);
  const [terms, rows, binaries] = [[], [], []];
  const at = new Map(schools.map(({ id }) => [id, []]));
  students.forEach((student, index) => {
    const variables = allowedFor(input, options, student).map((school, option) => {
      const variable = `x${index}_${option}`;
      const rank = trueRank(student, school);
      terms.push(`${school === null ? seat : rank < Infinity ? rank : 0} ${variable}`);
      at.get(school)?.push(variable);
      return variable;
    });
    rows.push(`${variables.join(" + ")} = 1`);
  });
  schools.forEach(({ id, capacity, minimum = 0, institution, institutionCapacity }, index) => {
    const departments = schools.filter((other) => other.institution === institution);
    const shared = departments.flatMap((other) => at.get(other.id));
    if (institutionCapacity !== undefined && shared.length > 0)
      rows.push(`${shared.join("\n + ")} <= ${institutionCapacity}`);
    if (at.get(id).length === 0) return;
    const load = at.get(id).join("\n + ");
    rows.push(`${load} - ${capacity} y${index} <= 0`, `${load} - ${minimum} y${index} >= 0`);
    binaries.push(`y${index}`);
  });
  const solution = highs.solve(
    `Minimize\n${terms.join("\n + ")}\nSubject To\n${rows.join("\n")}\nBinaries\n${binaries.join("\n")}\nEnd`,
    { mip_rel_gap: 0 },
  );
  if (solution.Status !== "Optimal") return null;
  const total = Math.round(solution.ObjectiveValue);
  return [Math.floor(total / seat), total % seat];
}
