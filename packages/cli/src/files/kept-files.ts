// The files that a command leaves alone without `--overwrite`, because they could not be made again.
import { readFileSync } from "node:fs";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { commandProblem } from "../problems.js";
import type { Paths } from "./check-outputs.js";
import type { NewDraw } from "./earlier-draws.js";
import { isStream, orNothing, statOrNothing } from "./paths.js";
import type { Output } from "./write-files.js";

export interface OverwriteFlag {
  readonly overwrite?: boolean;
}

export function addOverwriteFlag(command: Command): Command {
  return command.option("--overwrite", "replace files that would otherwise be kept");
}

/**
 * Refuses to replace any file if there is no `seed`, and otherwise the receipt of another draw and the allocation
 * beside it. A command that makes no allocation gives no `draw`, so every draw is another.
 */
export async function keepEarlierWork(
  paths: Paths,
  { overwrite, seed }: OverwriteFlag & { readonly seed?: string | number },
  draw?: NewDraw,
): Promise<void> {
  const taken = Object.entries(paths).filter((entry): entry is [string, string] =>
    holdsData(entry[1]),
  );
  if (overwrite || taken.length === 0) return;
  throwIfAny(
    seed === undefined
      ? taken.map(([option, path]) =>
          commandProblem({ option, code: "file-under-fresh-seed", params: { path } }),
        )
      : await (await import("./earlier-draws.js")).otherDrawsIn(taken, draw),
  );
}

/** Refuses to put generated tables in the place of any but the very same. */
export function keepTables(tables: readonly Output[], { overwrite }: OverwriteFlag): void {
  if (overwrite) return;
  throwIfAny(
    tables
      .filter(({ path, content }) => holdsData(path) && !holdsExactly(path, content))
      .map(({ path }) => commandProblem({ option: "out", code: "other-table", params: { path } })),
  );
}

function holdsData(path: string | undefined): boolean {
  return path !== undefined && !isStream(path) && Boolean(statOrNothing(path)?.size);
}

function holdsExactly(path: string, content: Output["content"]): boolean {
  return orNothing(() => readFileSync(path).equals(Buffer.from(content))) ?? false;
}
