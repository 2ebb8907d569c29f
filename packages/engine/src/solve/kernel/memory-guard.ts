import { refuse } from "../../model/input-error.js";
import type { Market } from "../../model/market.js";
import { optionProblem } from "../../model/problems.js";
import type { KernelSetup } from "./kernel.js";

/** For one generation. A kernel holds two. */
const MOST_POPULATION_BYTES = 2 ** 30;

export function requireMemory({
  objective: { market, wishes },
  populationSize,
}: KernelSetup): void {
  const bytesEach = market.studentCount + 4 * market.schoolCount * (1 + wishes.lowShare.length);
  requireRoomFor(populationSize, bytesEach);
}

/** An individual of the search over cut-offs has a word for each student, and five for each school. */
export function requireCutOffMemory(
  { studentCount, schoolCount }: Market,
  populationSize: number,
): void {
  requireRoomFor(populationSize, 4 * (studentCount + 5 * schoolCount));
}

function requireRoomFor(populationSize: number, bytesEach: number): void {
  const most = Math.floor(MOST_POPULATION_BYTES / bytesEach);
  if (populationSize > most)
    refuse(optionProblem({ option: "population", code: "population-too-large", params: { most } }));
}
