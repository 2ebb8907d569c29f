// Mistakes in any command's flags that commander lets pass.
import { refuse } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { descriptorOf } from "./files/paths.js";
import { INPUT_FLAGS } from "./input-flags.js";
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

/** With `--json`, no file of any command may go to standard output, by whatever name. */
export function requireJsonAlone(command: Command): void {
  const given = command.opts();
  const printed = command.options.some((flag) => {
    const name = flag.attributeName();
    const isOutput = flag.flags.includes("<file") && !(name in INPUT_FLAGS);
    return isOutput && typeof given[name] === "string" && descriptorOf(given[name]) === 1;
  });
  if (given.json && printed)
    refuse(commandProblem({ option: "json", code: "json-beside-output", params: {} }));
}
