// The connection to a Redis server, and its errors in plain words.
import { Redis } from "ioredis";
import { ENCODING_ADVICE } from "../problems.js";
import { printWarnings } from "../terminal/text.js";
import { type Address, QUEUE_VARIABLE } from "./address.js";

const TIMEOUT_MS = 4000;
const TICK_MS = 250;
const HUNG_UP = /EPIPE|ECONNRESET|Connection is closed|socket disconnected/;

const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [
    /^WRONGPASS|invalid password/,
    `refuses the password or user name. Check them. ${ENCODING_ADVICE}`,
  ],
  [
    /^NOAUTH/,
    `asks for a password. Put :PASSWORD@ before the host. To keep it out of the process list, set ${QUEUE_VARIABLE} to that address and give --queue alone.`,
  ],
  [/\bOOM\b/, "is out of memory. Raise its maxmemory, or remove data from it."],
  [/max number of clients/, "has too many clients. Raise its maxclients, or close some."],
  [/DB index is out of range/, "has no such database. Give a lower number after the slash."],
  [/\bREADONLY\b/, "is a replica that only reads. Give the address of its primary."],
  [/\bMISCONF\b/, "cannot save to its disk, and takes no data. See its log."],
];

/** Fails at once if the server does not answer. Once it has, a lost connection is tried again. */
export async function connect(address: Address): Promise<Redis> {
  const redis = new Redis(address.url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  });
  const refused = new Promise<never>((_, reject) => redis.on("error", reject));
  try {
    await withinTimeout(Promise.race([refused, redis.connect().then(() => redis.ping())]));
  } catch (error) {
    redis.disconnect();
    throw new Error(describeFailure(error, address, "cannot be reached"));
  }
  let connected = true;
  redis.on("ready", () => {
    connected = true;
  });
  redis.on("reconnecting", () => {
    if (connected) printWarnings([`Lost ${address.name}. Trying again.`]);
    connected = false;
  });
  return redis;
}

/** Cause and remedy, if the server answers but will not serve. */
export function describeRefusal(error: unknown, { name }: Address): string | undefined {
  const refusal = REFUSALS.find(([pattern]) => pattern.test(reasonOf(error)));
  return refusal && `The Redis server at ${name} ${refusal[1]}`;
}

/** Why a server does not serve. `state` is what to call it if the server gives no reason. */
export function describeFailure(
  error: unknown,
  address: Address,
  state: "cannot be reached" | "is gone",
): string {
  const reason = reasonOf(error);
  const hungUp = HUNG_UP.test(reason);
  const remedy = hungUp
    ? "Check whether it needs rediss://, and has room for more clients."
    : "Check the address and that it is running.";
  return (
    describeRefusal(error, address) ??
    `The Redis server at ${address.name} ${state}: ${hungUp ? "it closes the connection" : reason}. ${remedy}`
  );
}

function reasonOf(error: unknown): string {
  const { message, code = "" } = error as NodeJS.ErrnoException;
  if (code === "ECONNREFUSED") return "nothing listens there";
  // A server that does not know a command repeats its arguments, which may be the password.
  return (message || code).replace(/, with args.*|\.$/s, "");
}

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
