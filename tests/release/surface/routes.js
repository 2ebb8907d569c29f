import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { createInterface } from "node:readline";

/**
 * What `serve` answers. The files in `assets` have names that change with their content, and are left out.
 * @param {import("../support/build.js").Build} build
 * @returns {Promise<string[]>}
 */
export async function probeRoutes(build) {
  const server = spawn(process.execPath, [build.command, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "close");
  try {
    const origin = await announcedOrigin(server.stdout);
    const facts = [];
    for (const name of ["", "?query", ...readdirSync(dirname(build.entry("./widget")))]) {
      for (const method of ["GET", "HEAD"]) {
        const response = await fetch(`${origin}/${name}`, { method, redirect: "manual" });
        await response.arrayBuffer();
        const type = response.headers.get("content-type")?.split(";")[0];
        if (response.ok) facts.push(`${method} /${name}: ${type}`);
      }
    }
    return facts;
  } finally {
    server.kill();
    await ended;
  }
}

/** @type {(output: NodeJS.ReadableStream) => Promise<string>} */
async function announcedOrigin(output) {
  for await (const line of createInterface(output)) {
    const origin = line.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0];
    if (origin) return origin;
  }
  throw new Error("serve ended without saying where it listens.");
}
