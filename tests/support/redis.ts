import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "vitest";
import { findProgram, PATIENTLY, watch } from "./command.js";

export const redisServer = findProgram("redis-server");

/** A server on loopback that takes connections and never answers. */
export async function listen() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

export async function freePort() {
  const server = await listen();
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

/** A server of its own for one test. It takes a snapshot only when asked to. */
export async function startRedis(folder, settings = [], port = undefined) {
  port ??= await freePort();
  const words = ["--port", port, "--bind", "127.0.0.1", "--save", "", ...settings];
  const redis = watch(spawn(redisServer, words, { cwd: folder }));
  await expect.poll(() => redis.output.stdout, PATIENTLY).toContain("Ready to accept connections");
  const ask = (...question) =>
    spawnSync("redis-cli", ["-p", port, ...question], { encoding: "utf8" }).stdout.trim();
  const keys = (pattern = "*") => ask("keys", pattern).split("\n").filter(Boolean);
  return {
    ...redis,
    port,
    address: `redis://127.0.0.1:${port}`,
    ask,
    keys,
    /** How many jobs are in the list `wait` or `active`. */
    jobs: (list) => Number(ask("llen", keys(`bull:*:${list}`)[0] ?? "none")),
    /** The keys of jobs, which are the only ones to hold a study or a reply. */
    jobKeys: () => keys("bull:*").filter((key) => /:[\da-f-]{36}-\d+$/.test(key)),
    /** A client that stays connected, after these commands. */
    client(...lines) {
      const client = watch(spawn("redis-cli", ["-p", port]));
      client.child.stdin.write(`${lines.join("\n")}\n`);
      return client;
    },
  };
}
