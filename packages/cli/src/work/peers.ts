// Who else is on the server, to say why nothing happens.
import { listWith } from "@schoolmatch/engine/private/words";
import type { Redis } from "ioredis";
import { type Address, QUEUE_VARIABLE } from "./address.js";
import { IDENTITY } from "./protocol.js";

export type Role = "command" | "worker";

interface Peer {
  readonly identity: string;
  readonly database: number;
}

/** Release 0.1.0 does not name its connections, but BullMQ names them after its queue. */
const FIRST_RELEASE: Readonly<Record<Role, string>> = {
  worker: `bull:${btoa("schoolmatch")}`,
  command: `bull:${btoa("schoolmatch")}:qe`,
};

/** Every version must keep this form, by which the others know it. */
export function connectionName(role: Role, identity: string = IDENTITY): string {
  return `schoolmatch:${role}:${identity}`;
}

/** Why no batch is done. Nothing if a worker is there that can do them. */
export async function whyNoWorker(redis: Redis, address: Address): Promise<string | undefined> {
  const start = address.hasPassword
    ? `Set ${QUEUE_VARIABLE} to the address of ${address.name} with its password, and start one with: schoolmatch worker --queue`
    : `Start one with: schoolmatch worker --queue ${address.name}`;
  const workers = await findPeers(redis, "worker");
  if (!workers)
    return `No batch is done yet, and the server does not say if it has a worker. ${start}`;
  if (workers.some((worker) => fits(worker, address))) return undefined;
  const unfit =
    workers.length === 0 ? "" : ` Those on the server ${describeUnfit(workers, address)}.`;
  return `Waiting for a worker.${unfit} ${start}`;
}

/** Why a worker stays idle beside a study. Nothing if it has one to work on, or there is none. */
export async function whyNoStudy(redis: Redis, address: Address): Promise<string | undefined> {
  const commands = (await findPeers(redis, "command")) ?? [];
  if (commands.length === 0 || commands.some((command) => fits(command, address))) return undefined;
  return `This worker is idle, since the studies on the server ${describeUnfit(commands, address)}.`;
}

function fits({ identity, database }: Peer, address: Address): boolean {
  return identity === IDENTITY && database === address.database;
}

function describeUnfit(peers: readonly Peer[], address: Address): string {
  const reasons = peers.map(({ identity, database }) =>
    identity === IDENTITY
      ? `use database ${database} and not ${address.database}`
      : `run schoolmatch ${identity}, which could give other numbers than this ${IDENTITY}`,
  );
  return listWith("or", [...new Set(reasons)].sort());
}

/** Those of all databases. Undefined where the server keeps its clients to itself. */
async function findPeers(redis: Redis, role: Role): Promise<Peer[] | undefined> {
  const clients = await redis.client("LIST").catch(() => undefined);
  if (typeof clients !== "string") return undefined;
  const prefix = connectionName(role, "");
  return [...clients.matchAll(/ name=(\S+) .* db=(\d+) /g)].flatMap(([, name, digits]) => {
    const database = Number(digits);
    if (name === FIRST_RELEASE[role]) return { identity: "0.1.0", database };
    return name.startsWith(prefix) ? { identity: name.slice(prefix.length), database } : [];
  });
}
