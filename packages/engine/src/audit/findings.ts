import { NONE, type Positions, schoolAt } from "../problem/market.js";
import { type Problem, priorityAt } from "../problem/problem.js";
import { countLoads } from "./possible.js";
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
  readonly envy: readonly { student: number; school: number; admitted: number }[];
  readonly complainants: Readonly<Record<keyof Complaints, ReadonlySet<number>>>;
}

export function inspect(problem: Problem, positions: Positions): Findings {
  const { market } = problem;
  const wants = collectWants(market, positions);
  const component = components(wants);
  const freeSeats = countLoads(market, positions).map(
    (load, school) => market.capacity[school] - load,
  );
  const wanting = new Map<number, number[]>();
  const swaps: [number, number][] = [];
  const inSwaps = new Set<number>();
  const inCycles = new Set<number>();

  wants.forEach((fromHere, school) => {
    for (const [wanted, students] of fromHere) {
      const mutual = wants[wanted].has(school);
      if (mutual && school < wanted) swaps.push([school, wanted]);
      if (freeSeats[wanted] > 0 && !wanting.has(wanted)) wanting.set(wanted, []);
      for (const student of students) {
        wanting.get(wanted)?.push(student);
        if (mutual) inSwaps.add(student);
        else if (component[school] === component[wanted]) inCycles.add(student);
      }
    }
  });

  const envy = findJustifiedEnvy(problem, positions);
  const complainants = {
    belowFreeSeat: new Set([...wanting.values()].flat()),
    inSwaps,
    inLongerCycles: new Set([...inCycles].filter((student) => !inSwaps.has(student))),
    justifiedEnvy: new Set(envy.map(({ student }) => student)),
  };
  return { wants, freeSeats, wanting, swaps, envy, complainants };
}

export function measure(problem: Problem, positions: Positions, findings: Findings): Measures {
  const { wants, wanting, swaps } = findings;
  const movers = (from: number, to: number): number => wants[from].get(to)?.length ?? 0;
  return {
    ...measureRanks(problem.market, positions),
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

/** Only priority classes count: losing to a worse lottery number is not envy that the rules back. */
export function findJustifiedEnvy(problem: Problem, positions: Positions): Findings["envy"] {
  const { market } = problem;
  if (!problem.priority) return [];
  const classAtOwn = (student: number): number => priorityAt(problem, student, positions[student]);
  const weakest = new Int32Array(market.schoolCount + 1).fill(NONE);
  for (let student = 0; student < market.studentCount; student++) {
    const school = schoolAt(market, student, positions[student]);
    if (weakest[school] === NONE || classAtOwn(student) > classAtOwn(weakest[school])) {
      weakest[school] = student;
    }
  }
  const envy: Findings["envy"][number][] = [];
  for (const student of problem.inputOrder) {
    for (let position = 0; position < positions[student]; position++) {
      const school = schoolAt(market, student, position);
      const admitted = weakest[school];
      if (admitted !== NONE && priorityAt(problem, student, position) < classAtOwn(admitted)) {
        envy.push({ student, school, admitted });
      }
    }
  }
  return envy;
}
