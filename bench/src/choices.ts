// The measurements behind the defaults of `genetic`.
import {
  type AllocateOptions,
  generate,
  type Input,
  type Placement,
  type Summary,
} from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { city, cityWithFriends } from "./cities.js";
import { mean, median, overSeeds, table } from "./measure.js";
import { weigh } from "./wall-clock.js";

const SEEDS = 8;

/** Without the polish. The time limit counts the bound and the first population too. */
async function excessAfter(
  input: Input,
  options: AllocateOptions,
  timeLimit: number,
): Promise<number> {
  const runs = await overSeeds(
    input,
    { generations: 1e9, ...options, timeLimit, polish: false },
    SEEDS,
  );
  return mean(
    runs.map(
      ({ evolution, bound, boundUnplaced }: Summary) =>
        weigh(evolution?.cost ?? 0, evolution?.unplaced ?? 0) - weigh(bound, boundUnplaced),
    ),
  );
}

function oneDecimal(value: number): string {
  return value.toLocaleString("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

export async function starts(): Promise<string> {
  const shape = { seed: 1, priorityShare: 0 };
  const cases: [Input, AllocateOptions][] = [
    [await cityWithFriends(), {}],
    [generate({ ...shape, twins: 0.1 }), {}],
    [generate({ ...shape, groups: { a: 1, b: 2 } }), { balanceWeight: 3, balanceTolerance: 2 }],
  ];
  const rows: string[][] = [];
  for (const start of ["rsd", "da-stb", "da-mtb", "optimal"] as const) {
    const cells: string[] = [];
    for (const [input, options] of cases) {
      cells.push(
        `${oneDecimal(await excessAfter(input, { ...options, start }, 0.2))}, ${oneDecimal(await excessAfter(input, { ...options, start }, 0.6))}`,
      );
    }
    rows.push([`\`${start}\``, ...cells]);
  }
  return table(["Cost above the bound after 0.2 s, 0.6 s", "Friends", "Twins", "Balance"], rows);
}

export async function ownFitness(): Promise<string> {
  const input = await city();
  const fitness = (allocation: readonly Placement[]): number =>
    -allocation.reduce((sum, { rank }) => sum + (rank ?? 0), 0);
  const blind = {
    generations: 200,
    start: "rsd",
    crossover: 0.25,
    crossoverOperator: "school-block",
    mutationOperator: "swap",
    polish: false,
  } as const;
  const perGeneration = async (options: AllocateOptions): Promise<string> =>
    formatTime(
      median(
        (await overSeeds(input, options, 5)).map(({ solveMs }) => solveMs / blind.generations),
      ),
    );
  return `A generation with the same operators takes ${await perGeneration(blind)}, and ${await perGeneration({ ...blind, fitness })} with a function that adds up the ranks.`;
}
