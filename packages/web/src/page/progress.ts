import { T, words } from "./language.js";
import type { Progress, Step } from "./types.js";

export function stepOf(progress: Progress): Step {
  const { count } = words().report;
  if ("total" in progress) {
    const { of, done, total } = progress;
    return { fraction: done / total, text: T.progress[of](count(done), count(total)) };
  }
  const bound = count(progress.bound);
  if ("best" in progress) return { text: T.progress[progress.of](count(progress.best), bound) };
  return { text: T.progress.generations(count(progress.done), count(progress.cost), bound) };
}
