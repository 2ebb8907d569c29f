import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { OptionTable } from "@schoolmatch/engine/private/options";
import { checkOptions, option, wholeNumber } from "@schoolmatch/engine/private/options";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { describeSystemError } from "../files/system-error.js";
import { addFlags } from "../flags.js";
import { print } from "../terminal/text.js";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 8016;
// From packages/cli/dist, where this runs.
const PAGE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../../web/dist", import.meta.url));
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
};

const SERVE_OPTIONS = {
  port: option({
    rule: wholeNumber(0, 65_535),
    flag: "--port <n>",
    help: () => `0 takes any free one (default: ${USUAL_PORT}, if it is free)`,
  }),
} satisfies OptionTable;

export function addServe(program: Command): void {
  const command = program.command("serve").description("serve the web page to this computer only");
  addFlags(command, SERVE_OPTIONS).action(runServe);
}

async function runServe({ port }: { port?: number }): Promise<void> {
  throwIfAny(checkOptions({ port }, SERVE_OPTIONS));
  const server = pageServer();
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), "listening");
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (error) {
    throw new Error(
      `Port ${port} cannot be used: ${describeSystemError(error)}. Choose another with --port.`,
    );
  }
  print([
    `Open http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ in your browser. Your files stay in it. Ctrl-C stops.`,
  ]);
}

/** It knows the page's files by name, so no request can reach another. */
function pageServer(): Server {
  const names = readdirSync(PAGE_FOLDER, { recursive: true, encoding: "utf8" }).filter(
    (name) => extname(name) in TYPES,
  );
  const files = new Map(
    names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(PAGE_FOLDER, name))]),
  );
  return createServer(({ url = "/", method }, response) => {
    const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
    const content = files.get(path);
    if (method !== "GET" && method !== "HEAD")
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (!content)
      response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found.\n");
    else
      response
        .writeHead(200, {
          "Content-Type": TYPES[extname(path)],
          "X-Content-Type-Options": "nosniff",
        })
        .end(content);
  });
}
