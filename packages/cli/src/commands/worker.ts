import { checkOptions, throwIfAny } from "@schoolmatch/engine/private/checks";
import type { Command } from "commander";
import { number } from "../flags.js";
import { THREAD_RULES, threadCount, type WorkFlags } from "../study-flags.js";

export function addWorker(program: Command): void {
  program
    .command("worker")
    .description("work on the runs that simulate --queue hands out")
    .requiredOption("--queue <redis://…>", "the Redis server")
    .option("--threads <n>", "how many to use (default: all cores)", number)
    .action(runWorker);
}

async function runWorker(flags: Required<WorkFlags>): Promise<void> {
  throwIfAny(checkOptions({ threads: flags.threads }, THREAD_RULES));
  // Loaded only here, since BullMQ would slow the start of every other command.
  const { serveQueue } = await import("../work/queue-worker.js");
  await serveQueue(flags.queue, threadCount(flags));
}
