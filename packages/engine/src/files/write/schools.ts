import type { Input } from "../../model/input.js";
import type { WriteOptions } from "../../solve/options/write-options.js";
import { JSON_VERSION } from "../sheets/json.js";
import type { OutputFormat } from "./allocation.js";
import { schoolsCsv, schoolsGrid } from "./tables.js";

/** A schools file that can be read again as input. */
export async function writeSchools(
  { schools }: Pick<Input, "schools">,
  format: OutputFormat,
  options: WriteOptions,
): Promise<string | Uint8Array> {
  if (format === "csv") return schoolsCsv({ schools }, options);
  if (format === "json") return `${JSON.stringify({ version: JSON_VERSION, schools }, null, 2)}\n`;
  return (await import("./xlsx.js")).toXlsx({ Schools: schoolsGrid({ schools }) });
}
