import { refuse } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { commandProblem } from "./problems.js";

/** Commander takes any word after a flag for its value, so `--seed --json` would draw with that seed. */
export function refuseMissingValues(program: Command, words: readonly string[]): void {
  const command = program.commands.find((known) => known.name() === words[0]);
  for (const [index, word] of words.entries()) {
    if (word === "--") return;
    const flag = command?.options.find(({ long, required }) => required && long === word);
    const [next] = (words[index + 1] ?? "").split("=");
    if (flag && /^(--([a-zA-Z].*)?|-h|-V)$/.test(next))
      refuse(
        commandProblem({ option: flag.name(), code: "no-value", params: { flag: word, next } }),
      );
  }
}
