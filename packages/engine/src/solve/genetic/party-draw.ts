// Who changes places between two schools, so that a set of twins has the chances of a single student.
import type { Random } from "../../base/random.js";

const MOST_DRAWS = 8;

/** A single student or a set of twins, who could be at either of two schools and prefer the first. */
export interface Party {
  readonly members: readonly number[];
  /** What the first school saves each of them, on average. */
  readonly saving: number;
  atFirst: boolean;
}

/**
 * Among those who save equally much, each set gets the first school with the chance that is their share of its
 * seats, and single students make up the difference. Gives those who move. `groupOf` tells whom it is best to
 * swap with whom.
 */
export function drawAmongEquals(
  sets: readonly Party[],
  singles: readonly Party[],
  groupOf: (student: number) => number,
  random: Random,
): Party[] {
  const everyone = [...sets, ...singles];
  const seats = membersOf(everyone, true).length;
  const students = seats + membersOf(everyone, false).length;
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const winners = drawWinners(sets, seats, students, random);
    const moving = sets.filter((set) => winners.has(set) !== set.atFirst);
    const [leaving, coming] = [membersOf(moving, true), membersOf(moving, false)];
    const singlesLeave = coming.length > leaving.length;
    const replaced = singlesLeave ? coming.slice(leaving.length) : leaving.slice(coming.length);
    const able = singles.filter(({ atFirst }) => atFirst === singlesLeave);
    if (replaced.length > able.length) continue;
    return [
      ...moving,
      ...pickFor(
        replaced,
        able,
        (twin, { members }) => groupOf(members[0]) === groupOf(twin),
        random,
      ),
    ];
  }
  return [];
}

/** A set and as many singles who together save what it does, though not each of them, swap half the time. */
export function drawAmongUnequals(set: Party, singles: readonly Party[], random: Random): Party[] {
  const size = set.members.length;
  const able = singles.filter(({ atFirst }) => atFirst !== set.atFirst);
  const readiest = able
    .map(({ saving }) => saving)
    .sort((one, other) => (set.atFirst ? other - one : one - other))
    .slice(0, size);
  const isLevel =
    readiest.length === size &&
    readiest.reduce((sum, saving) => sum + saving, 0) / size === set.saving;
  if (!isLevel || readiest[0] === set.saving || random.below(2) === 0) return [];
  return [set, ...pickFor(readiest, able, (saving, single) => single.saving === saving, random)];
}

/** Systematic sampling among the sets of each size, so that their number stays near its mean. */
function drawWinners(
  sets: readonly Party[],
  seats: number,
  students: number,
  random: Random,
): Set<Party> {
  const pointers = new Map<number, number>();
  return new Set(
    shuffled(sets, random).filter(({ members: { length } }) => {
      const pointer = (pointers.get(length) ?? random.below(students)) + seats;
      pointers.set(length, pointer % students);
      return pointer >= students;
    }),
  );
}

/** For each need a random single: one who fits it, if any is left. */
function pickFor<Need>(
  needs: readonly Need[],
  singles: readonly Party[],
  fits: (need: Need, single: Party) => boolean,
  random: Random,
): Party[] {
  const left = shuffled(singles, random);
  return needs.flatMap((need) =>
    left.splice(
      Math.max(
        0,
        left.findIndex((single) => fits(need, single)),
      ),
      1,
    ),
  );
}

function membersOf(parties: readonly Party[], atFirst: boolean): number[] {
  return parties.flatMap((party) => (party.atFirst === atFirst ? party.members : []));
}

function shuffled(parties: readonly Party[], random: Random): Party[] {
  return Array.from(random.permutation(parties.length), (index) => parties[index]);
}
