import { mapOnAllCores } from "../support/pool.js";

/**
 * The commands with their arguments and flags, as the help lists them.
 * @param {import("../support/build.js").Build} build
 * @returns {Promise<string[]>}
 */
export async function probeCommands(build) {
  const help = await build.print("--help");
  const listing = help.match(/^Commands:\n(?: .*\n)+/m)?.[0] ?? "";
  const commands = [...listing.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name);
  const details = await mapOnAllCores(
    commands.filter((name) => name !== "help"),
    async (name) => describe(name, await build.print(`${name} --help`)),
  );
  return [...commands, ...describe("schoolmatch", help), ...details.flat()];
}

/** @type {(command: string, help: string) => string[]} */
function describe(command, help) {
  const usage = help.split("\n")[0].replace("[options]", "");
  const positions = [...usage.matchAll(/[<[]/g)].map(
    ([bracket], index) => `${command} argument ${index + 1} ${valueKind(bracket)}`,
  );
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)(?: ([<[]))?/gm)].flatMap(
    ([, short, long, bracket]) =>
      [short, long].filter(Boolean).flatMap((flag) =>
        // A flag that may go without a value still takes one.
        (bracket === "[" ? ["[", "<"] : [bracket]).map(
          (kind) => `${command} ${flag} ${valueKind(kind)}`,
        ),
      ),
  );
  return [...positions, ...flags];
}

/** @type {(bracket: string | undefined) => string} */
function valueKind(bracket) {
  if (bracket === undefined) return "without a value";
  return bracket === "<" ? "with a value" : "with or without a value";
}
