// The page's way to the engine, which runs in a worker.
import { proxy, type Remote, wrap } from "comlink";
import { keepProblemsInErrors } from "./errors.js";
import { startWorker } from "./start-worker.js";
import type { Session } from "./work/session.js";
import type { OpenSolver } from "./work/solver-line.js";
import solverAddress from "./work/solver-worker.ts?worker&url";
import workerAddress from "./work/worker.ts?worker&url";

keepProblemsInErrors();
// Calls wait in the channel until the worker has started.
const { port1, port2 } = new MessageChannel();

export const session: Remote<Session> = wrap<Session>(port1);

/** Settles only if the worker cannot start. */
export const workerFailed: Promise<unknown> = new Promise((resolve) => {
  startWorker(workerAddress).then((worker) => {
    worker.addEventListener("error", resolve);
    worker.postMessage(undefined, [port2]);
  }, resolve);
});

/** A worker for the runs of a study, which listens at this port. It has the same script as the first. */
export async function startHand(port: MessagePort): Promise<Worker> {
  const worker = await startWorker(workerAddress);
  worker.postMessage("hand", [port]);
  return worker;
}

/** The solver has a worker of its own, so that the first still hears "Stop". */
const openSolver: OpenSolver = async (hear) => {
  const worker = await startWorker(solverAddress);
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ failure: event.message ?? "its script did not load" });
  };
  return proxy({
    send: (request: unknown) => worker.postMessage(request),
    end: () => worker.terminate(),
  });
};
session.useSolver(proxy(openSolver));

const KEEP_DOWNLOAD_MS = 60_000;

export function saveAs(name: string, content: Uint8Array | string): void {
  const file = new Blob([content as BlobPart], { type: "application/octet-stream" });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
