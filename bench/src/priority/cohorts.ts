import { existsSync } from "node:fs";
import { join } from "node:path";
import { allocate, generate, type Input } from "@schoolmatch/engine";
import { ROOT, readFolder } from "../cities.js";

/** A folder with the folders `city` and `wpi-2019`, each with schools.csv, students.csv and priorities.csv. */
const FOLDER: string = process.env.BENCH_PRIORITY ?? join(ROOT, "../shared/data/priority");

/** A result counts as near the optimum up to this many times its cost. */
export const NEAR: number = 1.001;
/** What either side gets for a proof of the city. */
export const MOST_SECONDS: number = 900;

/** Undefined where that cohort is absent. */
export async function storedCohort(name: string): Promise<Input | undefined> {
  const folder = join(FOLDER, name);
  return existsSync(folder) ? readFolder(folder, "students.csv") : undefined;
}

export function generatedCity(scale: number): Input {
  return generate({ seed: 1, siblings: 0.15, zones: 0.4, scale });
}

export async function priorityCity(): Promise<{ input: Input; source: string }> {
  const stored = await storedCohort("city");
  return stored
    ? { input: stored, source: `The city with classes is read from ${FOLDER}.` }
    : {
        input: generatedCity(1),
        source: "The city with classes is generated; set BENCH_PRIORITY to use a folder.",
      };
}

/** The least rank sum, by our own solver. `priority-rival` holds it against that of HiGHS alone. */
export async function provenOptimum(input: Input): Promise<number> {
  const { summary } = await allocate(input, { seed: 0, prove: "always", timeLimit: MOST_SECONDS });
  if (!summary.provenOptimal || summary.unplaced > 0)
    throw new Error("This benchmark needs a city with a proven optimum that places everyone.");
  return summary.cost;
}
