const TIMEOUT_MS = 4000;
const TICK_MS = 250;

/** Counts ticks and not the clock, so that time in which this program was suspended is not held against a server. */
export function withinTimeout<Value>(
  promise: Promise<Value>,
  ms: number = TIMEOUT_MS,
): Promise<Value> {
  let timer: NodeJS.Timeout;
  let waited = 0;
  const late = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      waited += TICK_MS;
      if (waited >= ms) reject(new Error(`no answer in ${ms / 1000} seconds`));
    }, TICK_MS);
  });
  return Promise.race([promise, late]).finally(() => clearInterval(timer));
}
