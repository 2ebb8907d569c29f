import { refuse } from "@schoolmatch/engine/private/problems";
import type { Batch } from "@schoolmatch/engine/private/studies";
import { Redis } from "ioredis";
import { commandProblem } from "../problems.js";

export const QUEUE_NAME = "schoolmatch";
const TIMEOUT_MS = 4000;

export interface QueuedBatch extends Batch {
  /** Where the study lies. A job does not carry it, since it may hold a whole city. */
  readonly studyKey: string;
  /** Releases may differ in what a seed gives. */
  readonly program: string;
}

/** The address without its password, for messages. */
export function serverName(address: string): string {
  const { protocol, host } = new URL(address);
  return `${protocol}//${host}`;
}

/** Fails at once if the server does not answer. Once it has, a lost connection is tried again. */
export async function connect(address: string): Promise<Redis> {
  if (!/^rediss?:\/\/./.test(address) || !URL.canParse(address)) {
    refuse(commandProblem({ option: "queue", code: "not-a-redis-address", params: {} }));
  }
  const redis = new Redis(address, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  });
  const refused = new Promise<never>((_, reject) => redis.on("error", reject));
  try {
    await withinTimeout(Promise.race([refused, redis.connect().then(() => redis.ping())]));
    return redis;
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = code === "ECONNREFUSED" ? "nothing listens there" : message || code;
    throw new Error(
      `The Redis server at ${serverName(address)} cannot be reached: ${reason}. Check the address and that it is running.`,
    );
  }
}

export function withinTimeout<Value>(
  promise: Promise<Value>,
  ms: number = TIMEOUT_MS,
): Promise<Value> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${ms / 1000} seconds`)), ms);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
