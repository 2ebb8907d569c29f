import { refuse } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { INPUT_FLAGS } from "../input-flags.js";
import { commandProblem } from "../problems.js";
import { descriptorOf } from "./paths.js";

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
