// Which method fits the answers to the two questions that decide it.
import type { MethodName } from "@schoolmatch/engine";
import type { Facts } from "../types.js";
import type { Answers } from "./settings.js";

export interface Advice {
  readonly method: MethodName;
  readonly because: "honest-lists" | "may-game" | "right" | "may-game-and-right" | "rules-forbid";
  /** What the method cannot do for this input. */
  readonly caveats: readonly ("twins" | "friends" | "priority-lost")[];
}

/** Undefined while the answer to an open question could change it. */
export function advise({ mayGame, isPriorityARight }: Answers, facts: Facts): Advice | undefined {
  if (!mayGame && !isPriorityARight) {
    const isAnswered = mayGame === false && isPriorityARight === false;
    return isAnswered ? { method: "genetic", because: "honest-lists", caveats: [] } : undefined;
  }
  const lotteries: MethodName[] =
    isPriorityARight && facts.hasPriorities ? ["da-stb"] : ["da-stb", "rsd"];
  const method = lotteries.find((name) => !facts.unkept.some((unkept) => unkept.method === name));
  if (!method) return { method: "genetic", because: "rules-forbid", caveats: [] };
  const caveats = [
    facts.hasTwins && ("twins" as const),
    facts.hasFriends && ("friends" as const),
    method === "rsd" && ("priority-lost" as const),
  ];
  return {
    method,
    because:
      !isPriorityARight || method === "rsd" ? "may-game" : mayGame ? "may-game-and-right" : "right",
    caveats: caveats.filter((caveat) => caveat !== false),
  };
}
