// Every key expires unless a living program renews it, so even a killed one leaves nothing for long.
// BullMQ can neither let a job expire nor remove one that is under way, so these scripts use its keys.
import { QueueKeys } from "bullmq";
import type { Redis } from "ioredis";
import { QUEUE_NAME, type QueuedBatch, type QueuedReply } from "./protocol.js";

export const LEASE_SECONDS = 60;
export const RENEWAL_MS = 1000;

const QUEUE_PREFIX = new QueueKeys().toKey(QUEUE_NAME, "");

const PRELUDE = `
local queue, owner = ARGV[1], ARGV[2]
local shared = {"wait", "active", "stalled", "stalled-check", "marker", "meta", "id", "events"}
local function eachOwnJob(visit)
  for _, list in ipairs({"wait", "active"}) do
    for _, id in ipairs(redis.call("LRANGE", queue .. list, 0, -1)) do
      if string.sub(id, 1, #owner) == owner then visit(id, list) end
    end
  end
end`;

const RENEW = `${PRELUDE}
local held = {}
for _, name in ipairs(shared) do
  if name ~= "stalled-check" then redis.call("EXPIRE", queue .. name, ${LEASE_SECONDS}) end
end
eachOwnJob(function(id)
  if redis.call("EXPIRE", queue .. id, ${LEASE_SECONDS}) == 1 then table.insert(held, id) end
end)
return held`;

// Nobody reads the events, so they can go while other studies run.
const RELEASE = `${PRELUDE}
redis.call("DEL", queue .. "events", unpack(KEYS))
eachOwnJob(function(id, list)
  redis.call("LREM", queue .. list, 0, id)
  redis.call("SREM", queue .. "stalled", id)
  redis.call("DEL", queue .. id, queue .. id .. ":lock")
end)
if redis.call("EXISTS", queue .. "wait", queue .. "active") == 0 then
  for _, name in ipairs(shared) do redis.call("DEL", queue .. name) end
end`;

const DELIVER = `
if redis.call("EXISTS", KEYS[1]) == 1 then
  redis.call("RPUSH", KEYS[2], ARGV[1])
  redis.call("EXPIRE", KEYS[2], ${LEASE_SECONDS})
end`;

const COLLECT = `
local replies = redis.call("LRANGE", KEYS[1], 0, -1)
redis.call("DEL", KEYS[1])
return replies`;

/** Renews the queue, and the jobs whose ids begin with `owner`. Gives those that the server still has. */
export async function renew(redis: Redis, owner: string): Promise<Set<string>> {
  return new Set((await redis.eval(RENEW, 0, QUEUE_PREFIX, owner)) as string[]);
}

/** Removes an owner's jobs and keys, and the queue itself if no other study has jobs in it. */
export async function release(redis: Redis, owner: string, keys: readonly string[]): Promise<void> {
  await redis.eval(RELEASE, keys.length, ...keys, QUEUE_PREFIX, owner);
}

/** A reply to a study that has ended is dropped, or it would stay behind. */
export async function deliver(redis: Redis, job: QueuedBatch, reply: QueuedReply): Promise<void> {
  await redis.eval(DELIVER, 2, job.studyKey, job.repliesKey, JSON.stringify(reply));
}

export async function collect(redis: Redis, repliesKey: string): Promise<QueuedReply[]> {
  return ((await redis.eval(COLLECT, 1, repliesKey)) as string[]).map((text) => JSON.parse(text));
}

/** Stores nothing, but a full server refuses it. Renewals alone would go on while no worker can do a thing. */
export async function requireRoom(redis: Redis): Promise<void> {
  await redis.set(`${QUEUE_PREFIX}absent`, "", "XX");
}
