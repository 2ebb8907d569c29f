// The page's side of a study. Only the page can start workers from disk, and end one in the middle of a run.
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import { proxy, transfer } from "comlink";
import { session, startHand } from "../engine.js";
import { pageProblem } from "../problems.js";
import type { Interim, Kind } from "./types.js";
import type { Hire } from "./work/crew.js";
import type { Ending, Order } from "./work/study-session.js";

let orders = 0;

export async function conduct<Of extends Kind>(
  order: Omit<Order<Of>, "id">,
  signal: AbortSignal,
  report: Interim<Of>,
): Promise<Ending<Of>> {
  const id = ++orders;
  const stop = (): unknown => session.studies.stop(id);
  const hands: Promise<Worker>[] = [];
  let hasFailed = false;
  const fail = (): void => {
    hasFailed = true;
    stop();
  };
  const hire: Hire = async () => {
    const { port1, port2 } = new MessageChannel();
    const hand = startHand(port2);
    hands.push(hand);
    hand.then((worker) => worker.addEventListener("error", fail), fail);
    return transfer(port1, [port1]);
  };
  signal.addEventListener("abort", stop);
  try {
    const ending = await session.studies.run({ id, ...order }, proxy(hire), proxy(report));
    throwIfAny(hasFailed ? [pageProblem({ code: "no-worker", params: {} })] : []);
    return ending as Ending<Of>;
  } finally {
    for (const hand of hands)
      hand.then(
        (worker) => worker.terminate(),
        () => {},
      );
  }
}
