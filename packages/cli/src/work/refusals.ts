// A Redis server's errors in plain words.
import { createConnection } from "node:net";
import type { Redis } from "ioredis";
import { ENCODING_ADVICE } from "../problems.js";
import { type Address, QUEUE_VARIABLE } from "./address.js";

const GREETING_MS = 1000;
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

/** Cause and remedy, if the server answers but will not serve. */
export function describeRefusal(error: unknown, { name }: Address): string | undefined {
  const refusal = REFUSALS.find(([pattern]) => pattern.test(reasonOf(error)));
  return refusal && `The Redis server at ${name} ${refusal[1]}`;
}

/** Why a server does not serve. `state` is what to call it if the server gives no reason. */
export async function explainFailure(
  error: unknown,
  redis: Redis,
  address: Address,
  state: "cannot be reached" | "is gone",
): Promise<string> {
  const reason = reasonOf(error);
  const hungUp = HUNG_UP.test(reason);
  const remedy = hungUp
    ? "Check whether it needs rediss://, and has room for more clients."
    : "Check the address and that it is running.";
  return (
    describeRefusal(hungUp ? { message: await greetingOf(redis) } : error, address) ??
    `The Redis server at ${address.name} ${state}: ${hungUp ? "it closes the connection" : reason}. ${remedy}`
  );
}

/** A server with too many clients says so and hangs up. Only a client that writes nothing is sure to hear it. */
function greetingOf({ options: { host, port = 6379 } }: Redis): Promise<string> {
  const socket = createConnection({ host, port, timeout: GREETING_MS });
  return new Promise<string>((resolve) => {
    socket.on("data", (data) => resolve(String(data)));
    for (const event of ["error", "close", "timeout"]) socket.on(event, () => resolve(""));
  }).finally(() => socket.destroy());
}

function reasonOf(error: unknown): string {
  const { message, code = "" } = error as NodeJS.ErrnoException;
  if (code === "ECONNREFUSED") return "nothing listens there";
  // A server that does not know a command repeats its arguments, which may be the password.
  return (message || code).replace(/, with args.*|\.$/s, "");
}
