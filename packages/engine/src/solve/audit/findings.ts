import { countLoads, NONE, type Positions } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import type { Envy, EnvyOptions } from "./envy.js";
import { findJustifiedEnvy } from "./envy.js";
import { institutionLoads } from "./possible.js";
import { measureRanks } from "./ranks.js";
import type { Complaints, Measures } from "./types.js";
import { collectWants, components, type Wants } from "./wants.js";

/** What students could complain of in a possible allocation, all by number. */
export interface Findings {
  readonly wants: Wants;
  readonly freeSeats: Int32Array;
  /** By school with a free seat, the students who would rather be there. */
  readonly wanting: ReadonlyMap<number, readonly number[]>;
  /** Pairs of schools between which students would swap. */
  readonly swaps: readonly (readonly [number, number])[];
  readonly envy: readonly Envy[];
  readonly complainants: Readonly<Record<keyof Complaints, ReadonlySet<number>>>;
}

export function inspect(
  problem: Problem,
  positions: Positions,
  options: EnvyOptions = {},
): Findings {
  const { market } = problem;
  const wants = collectWants(market, positions);
  const component = components(wants);
  const loads = countLoads(market, positions);
  const freeSeats = loads.map((load, school) => market.capacity[school] - load);
  const mayMove = allowedMoves(problem, loads);
  const wanting = new Map<number, number[]>();
  const swaps: [number, number][] = [];
  const inSwaps = new Set<number>();
  const inCycles = new Set<number>();

  wants.forEach((fromHere, school) => {
    for (const [wanted, students] of fromHere) {
      const mutual = wants[wanted].has(school);
      if (mutual && school < wanted) swaps.push([school, wanted]);
      const isFree = freeSeats[wanted] > 0 && mayMove(school, wanted);
      if (isFree && !wanting.has(wanted)) wanting.set(wanted, []);
      for (const student of students) {
        if (isFree) wanting.get(wanted)?.push(student);
        if (mutual) inSwaps.add(student);
        else if (component[school] === component[wanted]) inCycles.add(student);
      }
    }
  });

  const envy = findJustifiedEnvy(problem, positions, options);
  const complainants = {
    belowFreeSeat: new Set([...wanting.values()].flat()),
    inSwaps,
    inLongerCycles: new Set([...inCycles].filter((student) => !inSwaps.has(student))),
    justifiedEnvy: new Set(envy.map(({ student }) => student)),
  };
  return { wants, freeSeats, wanting, swaps, envy, complainants };
}

/** Whether one student can go from a school to a free seat at another without breaking a limit. */
function allowedMoves(
  { rules }: Problem,
  loads: Int32Array,
): (from: number, to: number) => boolean {
  if (!rules) return () => true;
  const { minimum, institutionOf, institutions } = rules;
  const shared = institutionLoads(rules, loads);
  return (from, to) => {
    const institution = institutionOf[to];
    const hasRoom =
      institution === NONE ||
      institution === institutionOf[from] ||
      shared[institution] < institutions[institution].seats;
    return hasRoom && loads[to] + 1 >= minimum[to] && loads[from] > minimum[from];
  };
}

export function measure(problem: Problem, seats: Seats, findings: Findings): Measures {
  const { wants, wanting, swaps } = findings;
  const movers = (from: number, to: number): number => wants[from].get(to)?.length ?? 0;
  return {
    ...measureRanks(problem.market, seats),
    wastedSeats: [...wanting.keys()].reduce(
      (sum, school) => sum + wastedSeatsAt(findings, school),
      0,
    ),
    swapPairs: swaps.reduce(
      (sum, [one, other]) => sum + movers(one, other) * movers(other, one),
      0,
    ),
    ...countComplaints(findings),
  };
}

export function wastedSeatsAt({ wanting, freeSeats }: Findings, school: number): number {
  return Math.min(Math.max(0, freeSeats[school]), wanting.get(school)?.length ?? 0);
}

/** Among the given students, or among all. */
export function countComplaints(
  { complainants }: Findings,
  students?: readonly number[],
): Complaints {
  const count = (set: ReadonlySet<number>): number =>
    students ? students.filter((student) => set.has(student)).length : set.size;
  return {
    belowFreeSeat: count(complainants.belowFreeSeat),
    inSwaps: count(complainants.inSwaps),
    inLongerCycles: count(complainants.inLongerCycles),
    justifiedEnvy: count(complainants.justifiedEnvy),
  };
}
