import { InputError } from "../model/input-error.js";
import { openFile } from "./sheets/open.js";
import { hasTable } from "./tables/find-header.js";
import type { InputFile } from "./types.js";

/** Which table of published counts a dropped file holds, by its headers. One with both counts as the demand. */
export async function detectDemand(file: InputFile): Promise<"demand" | "levels" | undefined> {
  const sheets = await openFile(file, () => {}).catch((error) => {
    if (error instanceof InputError) return [];
    throw error;
  });
  return (["demand", "levels"] as const).find((table) =>
    hasTable(sheets, { table, named: {}, isSchool: () => false }),
  );
}
