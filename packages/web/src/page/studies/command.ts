// The command that gives the same figures as a study in the page.
import { TABLES_WORKBOOK } from "@schoolmatch/engine/private/editing";
import {
  type OptionTable,
  SIMULATE_OPTIONS,
  STRATEGY_OPTIONS,
} from "@schoolmatch/engine/private/options";
import { SEATS_OPTIONS } from "@schoolmatch/engine/private/studies";
import type { Kept, Kind, Origin } from "./types.js";

const COMMANDS: Readonly<Record<Kind, readonly [name: string, table: OptionTable]>> = {
  simulation: ["simulate", SIMULATE_OPTIONS],
  seats: ["seats", SEATS_OPTIONS],
  strategy: ["strategy", STRATEGY_OPTIONS],
};

export function commandOf(kind: Kind, { origin, options }: Kept<Kind>): string {
  const [name, table] = COMMANDS[kind];
  const flags = Object.entries(options).flatMap(([option, value]) => {
    const flag = table[option]?.flag?.split(" ")[0];
    if (flag === undefined || value === undefined) return [];
    return value === true ? flag : valuesOf(option, value).map((text) => withValue(flag, text));
  });
  return ["schoolmatch", name, ...sourceFlags(origin), ...flags].join(" ");
}

function sourceFlags({ source, files }: Origin): string[] {
  if (source === "files") return [withValue("--input", TABLES_WORKBOOK)];
  if (source !== "demand") return [withValue("--preset", source)];
  return files.map((file, index) => withValue(index === 0 ? "--demand" : "--levels", file));
}

function valuesOf(option: string, value: unknown): string[] {
  if (typeof value !== "object" || Array.isArray(value)) return [String(value)];
  const pairs = Object.entries(value as object).map((pair) => pair.join("="));
  return option === "addSeats" ? pairs : [pairs.join()];
}

function withValue(flag: string, value: string): string {
  return `${flag}${value.startsWith("-") ? "=" : " "}${quoted(value)}`;
}

/** Double quotes work on Windows too, but a shell still acts on some characters inside them. */
function quoted(text: string): string {
  if (/^[\w./:=,+-]+$/.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
