// Whom a school takes: its seats as pools, within those that it shares with its institution.

import type * as kernel from "@schoolmatch/core-as/lotteries/script";
import {
  Choice,
  CLAIMED,
  NO_CLASS,
  newPools,
  standingOf,
} from "@schoolmatch/core-as/lotteries/script";
import { applicationStarts } from "./applications.js";
import { NONE } from "./market.js";
import type { Model } from "./model.js";
import type { Reserve, Rules } from "./rules/compiled.js";

/**
 * An applicant takes a seat in the first pool of their school that is open to them and would keep them. The last pool
 * is open to all, and has the seats that the others leave.
 */
export interface Pools {
  /** By school. */
  readonly capacity: Int32Array;
  /** Where each school's pools start, and lastly where the last one's end. */
  readonly firstPool: Int32Array;
  /** By pool, its seats, and the group that may take them or `NONE` for everyone. */
  readonly seats: Int32Array;
  readonly group: Int32Array;
  /** By pool, where its room starts in the kernel's memory. */
  readonly roomStart: Int32Array;
  /** These are as in `Rules`. */
  readonly groupOf: Int32Array;
  readonly institutionOf: Int32Array;
  readonly institutionSeats: Int32Array;
}

export interface PoolOptions {
  readonly reserves?: "first" | "on-top";
  /** Seats by school, where they differ from the market's. */
  readonly capacity?: Int32Array;
  /** Whether each school chooses as if its institution had no limit. */
  readonly unshared?: boolean;
}

export function poolsOf({ market, rules }: Model, options: PoolOptions): Pools {
  const { capacity = market.capacity } = options;
  const reserves = rules?.reserves ?? [];
  const openFirst = rules && options.reserves === "on-top" ? openSeatsOf(rules, capacity) : [];
  const applicants = applicationStarts(market);
  const firstPool = new Int32Array(capacity.length);
  const [seats, group, roomStart]: number[][] = [[], [], [0]];
  for (let school = 0, next = 0; school < market.schoolCount; school++) {
    // A full school holds one more while it finds whom to reject.
    const most = Math.min(capacity[school] + 1, applicants[school + 1] - applicants[school]);
    const add = (count: number, eligible: number): void => {
      roomStart.push(roomStart[seats.length] + Math.min(count, most));
      seats.push(count);
      group.push(eligible);
    };
    if (reserves[next]?.school === school && openFirst[school] > 0) add(openFirst[school], NONE);
    for (; reserves[next]?.school === school; next++)
      add(reserves[next].seats, reserves[next].group);
    add(most, NONE);
    firstPool[school + 1] = seats.length;
  }
  const shared = options.unshared ? undefined : rules;
  return {
    capacity,
    firstPool,
    seats: new Int32Array(seats),
    group: new Int32Array(group),
    roomStart: new Int32Array(roomStart),
    groupOf: rules && reserves.length > 0 ? rules.groupOf : new Int32Array(0),
    institutionOf: shared?.institutionOf ?? new Int32Array(capacity.length).fill(NONE),
    institutionSeats: new Int32Array(shared?.institutions.map(({ seats }) => seats) ?? []),
  };
}

/** By school, the open seats that `on-top` fills first. None where pins and guarantees may need more than those. */
function openSeatsOf({ unreserved, claim }: Rules, capacity: Int32Array): Int32Array {
  const claims = new Int32Array(capacity.length);
  for (const school of claim) if (school !== NONE) claims[school]++;
  return capacity.map((seats, school) => {
    const open = Math.min(unreserved[school], seats);
    return claims[school] > open ? 0 : open;
  });
}

/** Hands the pools to a build of the kernel. */
export function poolsIn(build: Pick<typeof kernel, "newPools">, pools: Pools): kernel.Pools {
  const { capacity, firstPool, seats, group, roomStart } = pools;
  const { groupOf, institutionOf, institutionSeats } = pools;
  return build.newPools(
    capacity,
    firstPool,
    seats,
    group,
    roomStart,
    groupOf,
    institutionOf,
    institutionSeats,
  );
}

export interface Application {
  readonly student: number;
  readonly school: number;
}

export interface Chosen<Applied> {
  readonly application: Applied;
  /** Whether it is the student's fixed or guaranteed school. */
  readonly isClaim: boolean;
  /** The group whose reserved seat it uses, also as a claim, or `NONE`. */
  readonly group: number;
  /** Where the seat is a reserved one, and no claim. */
  readonly reserve?: Reserve;
}

/** Takes applications in the schools' order, one for each student at most, and gives those that are accepted. */
export type Choose = <Applied extends Application>(
  applications: readonly Applied[],
) => Chosen<Applied>[];

/**
 * Under `on-top` a department holds reserved seats beside those that its group won, but its institution keeps only as
 * many of the group as are reserved. The two then choose one after the other, and one more applicant can bring back a
 * student who was refused.
 */
export function choosesTwice({ rules }: Model, { reserves, unshared }: PoolOptions): boolean {
  if (reserves !== "on-top" || unshared || !rules) return false;
  return rules.reserves.some(({ school }) => rules.institutionOf[school] !== NONE);
}

export function chooserOf(model: Model, options: PoolOptions): Choose {
  if (!choosesTwice(model, options)) return chooserInOneStep(model, options);
  const bySchool = chooserInOneStep(model, { ...options, unshared: true });
  const byInstitution = chooserInOneStep(model, { ...options, reserves: "first" });
  const applied = <Applied>(chosen: Chosen<Applied>[]): Applied[] =>
    chosen.map(({ application }) => application);
  return (applications) => bySchool(applied(byInstitution(applied(bySchool(applications)))));
}

function chooserInOneStep(model: Model, options: PoolOptions): Choose {
  const pools = poolsOf(model, options);
  const choice = new Choice(poolsIn({ newPools }, pools));
  const isClaim = ({ student, school }: Application): boolean =>
    model.rules?.claim[student] === school;
  return (applications) => {
    applications.forEach((application, turn) => {
      const held = isClaim(application) ? CLAIMED : NO_CLASS;
      choice.apply(application.school, application.student, standingOf(held, turn));
    });
    const poolOf = new Map<number, number>();
    for (const school of new Set(applications.map(({ school }) => school))) {
      for (let pool = pools.firstPool[school]; pool < pools.firstPool[school + 1]; pool++)
        for (let place = 0; place < choice.held.size[pool]; place++)
          poolOf.set(choice.held.studentAt(pool, place), pool);
      choice.clear(school);
    }
    return applications.flatMap((application) => {
      const pool = poolOf.get(application.student);
      if (pool === undefined) return [];
      const [group, seats] = [pools.group[pool], pools.seats[pool]];
      const isReserved = group !== NONE && !isClaim(application);
      const reserve = isReserved ? { school: application.school, group, seats } : undefined;
      return { application, isClaim: isClaim(application), group, reserve };
    });
  };
}

/** A school, with the others that share its seats. */
export function departmentsWith({ rules }: Model, school: number): readonly number[] {
  return rules?.institutions[rules.institutionOf[school]]?.departments ?? [school];
}
