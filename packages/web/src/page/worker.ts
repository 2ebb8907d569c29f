import { remoteSolver, useSolver } from "@schoolmatch/engine/private/solver";
import { expose } from "comlink";
import { keepProblemsInErrors } from "./errors.js";
import { Session } from "./session.js";

keepProblemsInErrors();
// In a worker of its own, so that this one still hears "Stop".
useSolver(
  remoteSolver((hear) => {
    const worker = new Worker(new URL("./solver-worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      hear({ failure: event.message ?? "its script did not load" });
    };
    return { send: (request) => worker.postMessage(request), end: () => worker.terminate() };
  }),
);
expose(new Session());
