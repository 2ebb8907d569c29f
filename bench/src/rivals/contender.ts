import { median } from "../measure.js";

/** A solve that ended with a proof of its cost. */
export interface Solved {
  readonly cost: number;
  readonly ms: number;
}

/** A solver with its settings chosen. */
export interface Contender {
  readonly name: string;
  readonly settings: string;
  /** A solve in a process that has solved before. */
  warm(seed: number): Promise<Solved>;
  /** The first solve of a new process, without the start of that process and its imports. */
  cold(seed: number): Promise<Solved>;
}

export interface Trial {
  readonly contender: Contender;
  readonly ms: number;
}

const RETRIES: number = 4;
/** Settings that take more than this many times the best are not worth timing again. */
const WITHIN_REACH: number = 2;

/** Times one solver under each of its settings. The fastest comes first. */
export async function rankSettings(candidates: readonly Contender[]): Promise<Trial[]> {
  const times: number[][] = [];
  for (const candidate of candidates) times.push([(await candidate.warm(0)).ms]);
  const limit = WITHIN_REACH * Math.min(...times.flat());
  for (let retry = 0; retry < RETRIES; retry++) {
    for (const [index, candidate] of candidates.entries()) {
      if (times[index][0] <= limit) times[index].push((await candidate.warm(0)).ms);
    }
  }
  return candidates
    .map((contender, index) => ({ contender, ms: median(times[index]) }))
    .sort((first, second) => first.ms - second.ms);
}
