import { type AllocateOptions, allocate, type Input, type Summary } from "@schoolmatch/engine";
import { summariseTimes } from "@schoolmatch/engine/private/bench";

export function median(values: readonly number[]): number {
  return summariseTimes(values).median;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function verdict(met: boolean): string {
  return met ? "met" : "MISSED";
}

/** The median of an odd number of values, which may be infinite. */
export function middle(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}

/** States a ratio of two times from this run, and holds it against its target. */
export function against(name: string, ratio: number, target: number, right: boolean): string {
  return `${name}: ${ratio.toFixed(2)}× as fast. Target ${target}×: ${verdict(right && ratio >= target)}.`;
}

export function table(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Seeds 1 to `count`, after one run to warm up. */
export async function overSeeds(
  input: Input,
  options: AllocateOptions,
  count: number,
): Promise<Summary[]> {
  const summaries: Summary[] = [];
  for (let seed = 0; seed <= count; seed++)
    summaries.push((await allocate(input, { ...options, seed })).summary);
  return summaries.slice(1);
}
