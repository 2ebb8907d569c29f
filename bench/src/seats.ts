// Advice on 200 extra seats in the city, on one thread.
import { adviseSeats, type MethodName, type SeatAdvice } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { city } from "./cities.js";
import { mean, median, table } from "./measure.js";

const SEEDS: readonly (readonly [MethodName, number])[] = [
  ["rsd", 5],
  ["da-mtb", 1],
  ["optimal", 1],
];

export async function seats(): Promise<string> {
  const input = await city();
  const rows: string[][] = [];
  for (const [method, seeds] of SEEDS) {
    const runs: (SeatAdvice & { ms: number })[] = [];
    for (let seed = 1; seed <= seeds; seed++) {
      const start = performance.now();
      const advice = await adviseSeats(input, { method, extra: 200, seed });
      runs.push({ ...advice, ms: performance.now() - start });
    }
    const missed = (["without", "simpleRule", "advised"] as const).map((plan) =>
      mean(runs.map((run) => run[plan].missed.mean)).toFixed(1),
    );
    rows.push([
      `\`${method}\``,
      String(seeds),
      ...missed,
      formatTime(median(runs.map(({ ms }) => ms))),
    ]);
  }
  return table(["Method", "Seeds", "Outside the top 3", "Simple rule", "Advice", "Time"], rows);
}
