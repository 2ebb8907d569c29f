import type { SingleBar } from "cli-progress";

/** Work that ends sooner than this shows no bar at all. */
const QUIET_MS = 150;

export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

export interface Watch {
  /** Aborted by the first Ctrl-C after the first `update`. A second one ends the program. */
  readonly signal: AbortSignal;
  update(fraction: number, text: string): void;
}

/**
 * Runs work with a progress bar on a terminal, and lets Ctrl-C cut it short. A signal that ends the
 * program waits for `tidy`, which must therefore end by itself, and soon.
 */
export async function watched<Value>(
  work: (watch: Watch) => Promise<Value>,
  tidy?: () => Promise<void>,
): Promise<Value> {
  const bars = process.stderr.isTTY ? await import("cli-progress") : undefined;
  const controller = new AbortController();
  const start = performance.now();
  let hasResult = false;
  let bar: SingleBar | undefined;
  const stopListening = (): void => {
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  };
  const onSignal = async (signal: NodeJS.Signals): Promise<void> => {
    if (signal === "SIGINT" && hasResult && !controller.signal.aborted) {
      // Without a listener, a second Ctrl-C also ends work that never pauses.
      if (!tidy) stopListening();
      return controller.abort();
    }
    await tidy?.();
    stopListening();
    process.kill(process.pid, signal);
  };
  if (tidy) for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  try {
    return await work({
      signal: controller.signal,
      update(fraction, text) {
        // Until there is a result to keep, Ctrl-C simply ends the program.
        if (!hasResult && !tidy) process.on("SIGINT", onSignal);
        hasResult = true;
        if (!bars || performance.now() - start < QUIET_MS) return;
        bar ??= startBar(bars.SingleBar, text);
        bar.update(Math.max(0, Math.min(1, fraction)), { text });
      },
    });
  } finally {
    bar?.stop();
    stopListening();
  }
}

function startBar(Bar: typeof SingleBar, text: string): SingleBar {
  const bar = new Bar({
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
