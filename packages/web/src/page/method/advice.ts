// Which method fits the answer to the question that decides it.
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
    | "rules-forbid";
  /** What the method does with this input's priorities and wishes. */
  readonly notes: readonly ("keeps-priority" | "twins-passed-over" | "friends")[];
}

/** Undefined while an answer could change it. */
export function advise(
  { answers: { mayGame }, entered }: Pick<Settings, "answers" | "entered">,
  facts: Facts,
): Advice | undefined {
  const { hasNumbers, hasPriorities, hasTwins, hasFriends, unkept } = facts;
  const optimise = (because: Advice["because"]): Advice => ({
    method: "genetic",
    because,
    notes: hasPriorities && !entered.waivePriorities ? ["keeps-priority"] : [],
  });
  if (!mayGame && !hasNumbers) return mayGame === false ? optimise("honest-lists") : undefined;
  if (unkept.some(({ method }) => method === "da-stb")) return optimise("rules-forbid");
  const isSafe = honestyOf("da-stb", facts, entered) === "honest";
  const notes = [
    hasPriorities && ("keeps-priority" as const),
    hasPriorities && hasTwins && !entered.twinsRule && ("twins-passed-over" as const),
    hasFriends && ("friends" as const),
  ];
  return {
    method: "da-stb",
    because: mayGame ? (isSafe ? "may-game" : "hard-to-game") : "numbers-supplied",
    notes: notes.filter((note) => note !== false),
  };
}
