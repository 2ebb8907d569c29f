import {
  type AllocateOptions,
  allocate,
  type Input,
  type Result,
  type Summary,
} from "@schoolmatch/engine";

export const UNPLACED_WEIGHT: number = 100;

/** The best allocation at some time. An unplaced student weighs `UNPLACED_WEIGHT` ranks. */
export interface Point {
  readonly ms: number;
  readonly weight: number;
}

export interface TimedRun {
  /** The whole call: the input checks, the bound, the method, the audit and the result. */
  readonly ms: number;
  readonly summary: Summary;
  readonly allocation: Result["allocation"];
  /** The best of each generation, timed from the start of the call. */
  readonly points: readonly Point[];
}

export function weigh(cost: number, unplaced: number): number {
  return cost + UNPLACED_WEIGHT * unplaced;
}

/** `summary.solveMs` leaves out the checks and the bound, so it must not be set against a rival. */
export async function timeAllocate(input: Input, options: AllocateOptions): Promise<TimedRun> {
  const points: Point[] = [];
  const start = performance.now();
  const { summary, allocation } = await allocate(input, {
    ...options,
    onProgress({ cost, unplaced }): void {
      points.push({ ms: performance.now() - start, weight: weigh(cost, unplaced) });
    },
  });
  return { ms: performance.now() - start, summary, allocation, points };
}

/** Seeds 1 to `count`, after one run to warm up. */
export async function timeOverSeeds(
  input: Input,
  options: AllocateOptions,
  count: number,
): Promise<TimedRun[]> {
  const runs: TimedRun[] = [];
  for (let seed = 0; seed <= count; seed++)
    runs.push(await timeAllocate(input, { ...options, seed }));
  return runs.slice(1);
}

/** When an allocation of this weight or less was first held. Infinity if it never was. */
export function timeToReach(points: readonly Point[], weight: number): number {
  return points.find((point) => point.weight <= weight)?.ms ?? Infinity;
}
