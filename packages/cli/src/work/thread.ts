// The entry point of a worker thread.
import { parentPort } from "node:worker_threads";
import {
  type Batch,
  createExperiment,
  type Experiment,
  prepareFor,
  runBatch,
  type Study,
} from "@schoolmatch/engine/private/studies";
import { failureReply, type Reply, resultReply } from "./reply.js";

export interface Order {
  /** Sent only when it is another than that of the order before. */
  readonly study?: Study;
  readonly batch: Batch;
}

let latest = Promise.resolve();
let study: Study;
let experiment: Experiment | undefined;

parentPort?.on("message", (order: Order) => {
  // Replies must keep the order of their orders.
  latest = latest.then(() => carryOut(order));
});

async function carryOut(order: Order): Promise<void> {
  let reply: Reply;
  if (order.study) [study, experiment] = [order.study, undefined];
  try {
    await prepareFor(study);
    experiment ??= createExperiment(study);
    reply = resultReply(runBatch(experiment, order.batch));
  } catch (error) {
    reply = failureReply(error);
  }
  parentPort?.postMessage(reply);
}
