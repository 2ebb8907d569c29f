import { SingleBar } from "cli-progress";

/** Work that ends sooner than this shows no bar at all. */
const QUIET_MS = 150;

export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

export interface Watch {
  /** Aborted by the first Ctrl-C after the first `update`. A second one ends the program at once. */
  readonly signal: AbortSignal;
  update(fraction: number, text: string): void;
}

/** Runs work with a progress bar on a terminal, and lets Ctrl-C cut it short. */
export async function watched<Value>(work: (watch: Watch) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const start = performance.now();
  let listening = false;
  let bar: SingleBar | undefined;
  try {
    return await work({
      signal: controller.signal,
      update(fraction, text) {
        // Until there is a result to keep, Ctrl-C simply ends the program.
        if (!listening) process.once("SIGINT", cancel);
        listening = true;
        if (!process.stderr.isTTY || performance.now() - start < QUIET_MS) return;
        bar ??= startBar(text);
        bar.update(Math.max(0, Math.min(1, fraction)), { text });
      },
    });
  } finally {
    bar?.stop();
    process.off("SIGINT", cancel);
  }
}

function startBar(text: string): SingleBar {
  const bar = new SingleBar({
    format: "{bar} {text}",
    barsize: 20,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    // Cuts long lines itself. Otherwise it turns the terminal's wrapping off, and a kill leaves it so.
    linewrap: true,
  });
  bar.start(1, 0, { text });
  return bar;
}
