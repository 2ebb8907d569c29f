import { Redis } from "ioredis";
import { printWarnings } from "../terminal/text.js";
import type { Address } from "./address.js";
import { connectionName, type Role } from "./peers.js";
import { explainFailure } from "./refusals.js";
import { withinTimeout } from "./timeout.js";

/** Fails at once if the server does not answer. Once it has, a lost connection is tried again. */
export async function connect(address: Address, role: Role): Promise<Redis> {
  const redis = new Redis(address.url, {
    connectionName: connectionName(role),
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
    throw new Error(await explainFailure(error, redis, address, "cannot be reached"));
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
