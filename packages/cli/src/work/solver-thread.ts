// The entry point of the solver's thread.
import { parentPort } from "node:worker_threads";
import { answerRequests } from "@schoolmatch/engine/private/solver-thread";

parentPort?.on(
  "message",
  answerRequests((news) => parentPort?.postMessage(news)),
);
