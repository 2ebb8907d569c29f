import { checkOptions } from "@schoolmatch/engine/private/options";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { addFlags } from "../flags.js";
import { THREADS, threadCount, type WorkFlags } from "../study-flags.js";
import { QUEUE_VARIABLE, readAddress } from "../work/address.js";

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("work on the runs that simulate --queue hands out")
    .requiredOption(
      "--queue [redis://…]",
      `the Redis server (alone: the address in ${QUEUE_VARIABLE})`,
    );
  addFlags(command, {
    threads: { ...THREADS, help: () => "how many to use (default: all cores)" },
  }).action(runWorker);
}

async function runWorker(flags: Required<WorkFlags>): Promise<void> {
  throwIfAny(checkOptions({ threads: flags.threads }, { threads: THREADS }));
  const address = readAddress(flags.queue);
  // Loaded only here, since BullMQ would slow the start of every other command.
  const { serveQueue } = await import("../work/queue-worker.js");
  await serveQueue(address, threadCount(flags));
}
