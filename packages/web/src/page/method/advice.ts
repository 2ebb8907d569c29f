// Which method fits the answers to the two questions that decide it.
import type { MethodName } from "@schoolmatch/engine";
import type { Facts } from "../types.js";
import { honestyOf, type Settings } from "./settings.js";

export interface Advice {
  readonly method: MethodName;
  readonly because:
    | "honest-lists"
    | "numbers-supplied"
    | "may-game"
    | "hard-to-game"
    | "right"
    | "may-game-and-right"
    | "rules-forbid";
  /** What the method cannot do for this input. */
  readonly caveats: readonly ("twins-passed-over" | "friends" | "priority-lost")[];
}

/** Undefined while the answer to an open question could change it. */
export function advise(
  { answers: { mayGame, isPriorityARight }, entered }: Pick<Settings, "answers" | "entered">,
  facts: Facts,
): Advice | undefined {
  if (!mayGame && !isPriorityARight && !facts.hasNumbers) {
    const isAnswered = mayGame === false && isPriorityARight === false;
    return isAnswered ? { method: "genetic", because: "honest-lists", caveats: [] } : undefined;
  }
  const lotteries: MethodName[] =
    isPriorityARight && facts.hasPriorities ? ["da-stb"] : ["da-stb", "rsd"];
  const method = lotteries.find((name) => !facts.unkept.some((unkept) => unkept.method === name));
  if (!method) return { method: "genetic", because: "rules-forbid", caveats: [] };
  const keepsRight = isPriorityARight === true && method !== "rsd";
  const isSafe = honestyOf(method, facts, entered) === "honest";
  const forGaming = isSafe ? (keepsRight ? "may-game-and-right" : "may-game") : "hard-to-game";
  const caveats = [
    keepsRight &&
      facts.hasPriorities &&
      facts.hasTwins &&
      !entered.twinsRule &&
      ("twins-passed-over" as const),
    facts.hasFriends && ("friends" as const),
    method === "rsd" && ("priority-lost" as const),
  ];
  return {
    method,
    because: mayGame ? forGaming : keepsRight ? "right" : "numbers-supplied",
    caveats: caveats.filter((caveat) => caveat !== false),
  };
}
