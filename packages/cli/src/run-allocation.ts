import type { AllocateOptions, Input, Progress, Result } from "@schoolmatch/engine";
import { type Decision, decide } from "@schoolmatch/engine/private/decisions";
import { RUN_OPTIONS } from "@schoolmatch/engine/private/options";
import { formatCount } from "@schoolmatch/engine/private/words";
import { watched } from "./terminal/progress.js";

export async function allocateWatched(input: Input, options: AllocateOptions): Promise<Result> {
  return (await decideWatched(input, options, decide)).result;
}

/** Allocates with a progress bar. Ctrl-C keeps the best allocation so far. */
export function decideWatched(
  input: Input,
  options: AllocateOptions,
  decider: typeof decide,
): Promise<Decision> {
  const total =
    options.generations ??
    (options.method === "genetic-2016" ? RUN_OPTIONS.generations.default.paper : undefined);
  const start = performance.now();
  const timeUsed = (): number =>
    (performance.now() - start) / 1000 / (options.timeLimit ?? Infinity);
  let first: Progress | undefined;
  let firstGap: number | undefined;
  return watched(({ signal, update }) =>
    decider(input, {
      ...options,
      signal,
      onProgress(progress) {
        first ??= progress;
        const { generation, cost, unplaced, bound } = progress;
        // A run that stops by itself has no known length, so the bar shows the way to the bound.
        const fraction = total
          ? generation / total
          : 1 - Math.abs(cost - bound) / (Math.abs(first.cost - bound) || 1);

        const counts = [generation, unplaced, cost, bound].map(formatCount);
        update(
          Math.max(fraction, timeUsed()),
          `generation ${counts[0]}: ${counts[1]} unplaced, cost ${counts[2]}, bound ${counts[3]}`,
        );
      },
      onProof({ unplaced, cost, bound, boundUnplaced }) {
        if (unplaced > boundUnplaced) {
          update(
            timeUsed(),
            `solver: ${formatCount(unplaced)} unplaced, bound ${formatCount(boundUnplaced)}`,
          );
          return;
        }
        const gap = cost - bound;
        firstGap = Math.max(firstGap ?? 1, gap);
        const [costText, boundText, gapText] = [cost, bound, gap].map(formatCount);
        update(
          Math.max(1 - gap / firstGap, timeUsed()),
          `solver: cost ${costText}, bound ${boundText}, gap ${gapText}`,
        );
      },
    }),
  );
}
