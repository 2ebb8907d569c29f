import { allocate, generate, type Input, type Summary } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { median, table, verdict } from "./measure.js";

const ROUNDS = 15;
const MOST_SLOWDOWN = 3;

/** The whole genetic call on one generated city, with and without rules, in turn. The solver has a budget of its own. */
export async function rules(): Promise<string> {
  const cohort = { seed: 1, priorityShare: 0 };
  // A copy has the plain shapes of objects that reading a file gives, on which the engine is quicker.
  const cities: [string, Input][] = Object.entries({
    None: {},
    "`--ties 0.3`": { ties: 0.3 },
    "`--minimum 0.6`": { minimum: 0.6 },
  }).map(([name, rule]) => [name, structuredClone(generate({ ...cohort, ...rule }))]);
  const runs = cities.map((): { ms: number; summary: Summary }[] => []);
  for (let seed = -1; seed <= ROUNDS; seed++) {
    for (const [index, [, input]] of cities.entries()) {
      const start = performance.now();
      const { summary } = await allocate(input, { seed, prove: "never" });
      if (seed > 0) runs[index].push({ ms: performance.now() - start, summary });
    }
  }
  const rows = cities.map(([name], index) => {
    const own = runs[index];
    const ratio = median(own.map(({ ms }, round) => ms / runs[0][round].ms));
    const costs = own.map(({ summary }) => summary.cost);
    const range = new Set([Math.min(...costs), Math.max(...costs)]);
    return [
      name,
      formatTime(median(own.map(({ ms }) => ms))),
      `${ratio.toFixed(1)}×`,
      [...range].map(formatCount).join(" to "),
      formatCount(own[0].summary.bound),
      verdict(ratio <= MOST_SLOWDOWN),
    ];
  });
  return table(["Rule", "Whole call", "Ratio", "Cost", "Bound", `Within ${MOST_SLOWDOWN}×`], rows);
}
