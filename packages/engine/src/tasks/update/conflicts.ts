// What a flow does not know: minimum sizes, twins and reserved seats. A conflict comes with the ways to end it.
import { NONE, type Positions, positionOf, tierAt } from "../../model/market.js";
import { type ReserveUse, reserveUses, takenReserves } from "../../model/reserve-use.js";
import type { Reserve } from "../../model/rules.js";
import type { Alternatives, Branch } from "./alternatives.js";
import type { Published } from "./published.js";

/** Something more that is decided. */
export interface Restriction {
  readonly bar?: readonly number[];
  readonly opens?: readonly (readonly [school: number, opens: boolean])[];
  readonly quota?: Reserve;
}

export type Conflict = {
  /** The one that is closest to the published allocation first. */
  ways(): Restriction[];
} & (
  | { readonly kind: "minimum"; readonly school: number }
  | { readonly kind: "twins"; readonly set: readonly number[] }
  | { readonly kind: "reserve"; readonly reserve: Reserve }
);

export function restrict(branch: Branch, restrictions: readonly Restriction[]): Branch {
  const barred = branch.barred.slice();
  for (const { bar = [] } of restrictions) for (const entry of bar) barred[entry] = 1;
  return {
    barred,
    opens: new Map([...branch.opens, ...restrictions.flatMap(({ opens }) => opens ?? [])]),
    quotas: [...branch.quotas, ...restrictions.flatMap(({ quota }) => quota ?? [])],
  };
}

export function holdAt(
  alternatives: Alternatives,
  students: readonly number[],
  school: number,
): Restriction {
  const entries = students.flatMap((student) => alternatives.entriesOf(student));
  return { bar: entries.filter((entry) => alternatives.school[entry] !== school) };
}

/** The schools, and perhaps "unplaced", that all of these students may get. */
export function commonSchools(alternatives: Alternatives, students: readonly number[]): number[] {
  return students
    .map((student) => alternatives.entriesOf(student).map((entry) => alternatives.school[entry]))
    .reduce((common, own) => common.filter((school) => own.includes(school)));
}

export class Conflicts {
  constructor(
    private readonly published: Published,
    private readonly alternatives: Alternatives,
    /** The sets that must be at one school. */
    readonly twins: readonly (readonly number[])[],
  ) {}

  find(positions: Positions, branch?: Branch): Conflict[] {
    const { published, alternatives } = this;
    const { rules } = published.problem;
    const schoolOf = (student: number): number => published.schoolAt(student, positions[student]);
    const split = this.twins
      .filter((set) => set.some((twin) => schoolOf(twin) !== schoolOf(set[0])))
      .map((set): Conflict => {
        const isNew = (school: number): number =>
          Number(set.every((twin) => published.school[twin] !== school));
        const ways = (): Restriction[] =>
          commonSchools(alternatives, set)
            .sort((one, other) => isNew(one) - isNew(other))
            .map((school) => holdAt(alternatives, set, school));
        return { kind: "twins", set, ways };
      });
    if (!rules) return split;
    const loads = published.loadsOf(positions);
    const short = [...loads.keys()]
      .filter((school) => loads[school] > 0 && loads[school] < rules.minimum[school])
      .map((school): Conflict => {
        const wasOpen = (): boolean =>
          published.school.includes(school) || rules.claim.includes(school);
        const ways = (): Restriction[] =>
          [wasOpen(), !wasOpen()].map((opens) => ({ opens: [[school, opens]] }));
        return { kind: "minimum", school, ways };
      });
    return [...short, ...split, ...this.ofReserves(positions, loads, branch)];
  }

  /** Others keep the reserved seats that they have. But nobody new takes one while the group is turned away. */
  private ofReserves(positions: Positions, loads: Int32Array, branch?: Branch): Conflict[] {
    const { published, alternatives } = this;
    const { problem } = published;
    const uses = wantedReserves(published, positions);
    return takenReserves(problem, uses, loads).flatMap((use): Conflict[] => {
      const { school, group, seats } = use;
      const newcomers = this.entriesOfOthers(use, loads, uses);
      const isTaken = newcomers.some(
        (entry) => positions[alternatives.student[entry]] === alternatives.position[entry],
      );
      if (!isTaken) return [];
      const reserve = { school, group, seats };
      const opens = [[school, true]] as const;
      const mayFill = !branch?.quotas.some(
        (quota) => quota.school === school && quota.group === group,
      );
      const ways = (): Restriction[] => [
        ...(mayFill ? [{ quota: reserve, opens }] : []),
        { bar: this.entriesBelow(reserve) },
        { bar: newcomers },
      ];
      return [{ kind: "reserve", reserve, ways }];
    });
  }

  /** The entries by which someone would newly take up room that the reserve needs, without a right of their own. */
  private entriesOfOthers(
    { school, group }: Reserve,
    loads: Int32Array,
    uses: readonly ReserveUse[],
  ): number[] {
    const { published, alternatives } = this;
    const { problem } = published;
    const rules = problem.rules as NonNullable<typeof problem.rules>;
    const { institutionOf, groupOf, claim } = rules;
    const own = uses.filter((use) => use.school === school);
    const unshared = {
      ...problem,
      rules: { ...rules, institutions: [], institutionOf: new Int32Array(0) },
    };
    const isShared = takenReserves(unshared, own, loads).length === 0;
    const isWithin = (other: number): boolean =>
      isShared ? institutionOf[other] === institutionOf[school] : other === school;
    const hasRight = (student: number, at: number): boolean =>
      claim[student] === at ||
      (at === school && groupOf[student] === group) ||
      uses.some(
        (use) => use.school === at && use.group === groupOf[student] && use.admitted <= use.seats,
      );
    const entries: number[] = [];
    alternatives.school.forEach((at, entry) => {
      const student = alternatives.student[entry];
      if (isWithin(at) && !isWithin(published.school[student]) && !hasRight(student, at))
        entries.push(entry);
    });
    return entries;
  }

  /** Those that leave someone of the group wanting the school. */
  private entriesBelow({ school, group }: Reserve): number[] {
    const { published, alternatives } = this;
    const { market, rules, twins } = published.problem;
    const exempt = new Set(twins.flat());
    return [...alternatives.student.keys()].filter((entry) => {
      const student = alternatives.student[entry];
      if (rules?.groupOf[student] !== group || exempt.has(student) || published.keeps(student))
        return false;
      const wanted = positionOf(market, student, school);
      return (
        wanted !== NONE &&
        tierAt(market, student, alternatives.position[entry]) > tierAt(market, student, wanted)
      );
    });
  }
}

/** A student who keeps their place wants no other, and one seat is not enough for twins. */
export function wantedReserves(published: Published, positions: Positions): ReserveUse[] {
  return reserveUses(published.problem, positions, true).map((use) => ({
    ...use,
    wanting: use.wanting.filter((student) => !published.keeps(student)),
  }));
}
