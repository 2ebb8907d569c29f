import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { Random } from "../../base/random.js";
import { wholeNumber } from "../../base/rule.js";
import { withoutRules } from "../../model/changed-problem.js";
import type { Input } from "../../model/input.js";
import type { Problem } from "../../model/problem.js";
import type { MethodName } from "../../solve/contract/names.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { pause } from "../../solve/contract/steps.js";
import { buildObjective } from "../../solve/exact/build.js";
import { BACKENDS, type Backend, type Kernel, UNDECIDED } from "../../solve/kernel/kernel.js";
import { createTsKernel } from "../../solve/kernel/ts-kernel.js";
import { createWasmKernel } from "../../solve/kernel/wasm-kernel.js";
import { prepare } from "../../solve/options/prepare.js";
import { SERIES_OPTIONS } from "../../solve/options/task-options.js";
import { Runner } from "../../solve/runner/runner.js";
import { summariseTimes, type Timing } from "./timing.js";

export const BENCH_OPTIONS = {
  rounds: option({
    rule: wholeNumber(1, 1000),
    default: 9,
    flag: "--rounds <n>",
    help: (usual) => `how many to time, after two to warm up (default: ${usual})`,
  }),
  seed: option({
    ...RUN_OPTIONS.seed,
    default: "bench",
    help: (usual) => `for the city and the runs (default: ${usual})`,
  }),
  onProgress: SERIES_OPTIONS.onProgress,
} satisfies OptionTable;

export interface BenchmarkOptions extends OptionValues<typeof BENCH_OPTIONS> {}

export interface BenchmarkRow extends Readonly<Record<Backend, Timing>> {
  readonly task: string;
  /** The median, over the rounds, of TypeScript's time divided by WASM's. */
  readonly speedup: number;
  /** Whether both kernels gave the same result in every round. */
  readonly identical: boolean;
}

export interface Benchmark {
  readonly students: number;
  readonly schools: number;
  readonly seed: string;
  readonly rounds: number;
  readonly identical: boolean;
  readonly tasks: readonly BenchmarkRow[];
}

/** One timed piece of work. Its result is compared between the kernels. */
type Task = (backend: Backend, seed: string) => { ms: number; result: ArrayLike<number> };

const WARM_UP_ROUNDS = 2;
const POPULATION = 16;
/** Browsers blur their clocks, so a quick call is repeated for this long. */
const SAMPLE_MS = 15;

/** Times the two kernels in turn, on this machine. */
export async function benchmark(input: Input, options: BenchmarkOptions = {}): Promise<Benchmark> {
  // The algorithm of 2016 keeps no admission rules, so all tasks are timed without them.
  const problem = withoutRules(prepare(input, options, BENCH_OPTIONS));
  const { rounds = BENCH_OPTIONS.rounds.default, onProgress } = options;
  const seed = String(options.seed ?? BENCH_OPTIONS.seed.default);
  const tasks = Object.entries(createTasks(problem, seed));
  const total = tasks.length * (WARM_UP_ROUNDS + rounds);
  let done = 0;
  const rows: BenchmarkRow[] = [];
  for (const [name, task] of tasks) {
    const times: Record<Backend, number[]> = { wasm: [], ts: [] };
    let identical = true;
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      // Each goes first in turn, so that neither always finds the cache warm.
      const [first, second] = (round % 2 === 0 ? BACKENDS : BACKENDS.toReversed()).map(
        (backend) => {
          const { ms, result } = task(backend, `${seed}/${round}`);
          if (round >= 0) times[backend].push(ms);
          return Array.from(result);
        },
      );
      identical &&= first.every((value, index) => value === second[index]);
      onProgress?.({ done: ++done, total });
      await pause();
    }
    const speedup = summariseTimes(
      times.ts.map((ms, round) => ms / (times.wasm[round] || 0.05)),
    ).median;
    rows.push({
      task: name,
      wasm: summariseTimes(times.wasm),
      ts: summariseTimes(times.ts),
      speedup,
      identical,
    });
  }
  const { studentCount: students, schoolCount: schools } = problem.market;
  return {
    students,
    schools,
    seed,
    rounds,
    identical: rows.every((row) => row.identical),
    tasks: rows,
  };
}

/** For showing: the whole runs say what a user gains, and the two loops are a small part of them. */
export function wholeRunsFirst({ tasks }: Benchmark): BenchmarkRow[] {
  const [evaluating, comparing, ...wholeRuns] = tasks;
  return [...wholeRuns, evaluating, comparing];
}

function createTasks(problem: Problem, seed: string): Record<string, Task> {
  const kernels = drawnKernels(problem, seed);
  const runner = new Runner(problem);
  const eachIndividual =
    (call: (kernel: Kernel, individual: number) => number): Task =>
    (backend) => {
      const result = new Float64Array(POPULATION);
      const start = performance.now();
      let calls = 0;
      for (; performance.now() - start < SAMPLE_MS; calls += 4 * POPULATION) {
        for (let index = 0; index < 4 * POPULATION; index++)
          result[index % POPULATION] = call(kernels[backend], index % POPULATION);
      }
      return { ms: (performance.now() - start) / calls, result };
    };
  const wholeRun =
    (method: MethodName): Task =>
    (backend, runSeed) => {
      const { solveMs, positions } = runner.solveNow({ method, backend, seed: runSeed });
      return { ms: solveMs, result: positions };
    };
  return {
    "Full fitness evaluation": eachIndividual((kernel, individual) => kernel.evaluate(individual)),
    "Comparing two parents": eachIndividual((kernel, individual) =>
      kernel.compare(individual, (individual + 1) % POPULATION),
    ),
    "A whole genetic run": wholeRun("genetic"),
    "A whole genetic-2016 run": wholeRun("genetic-2016"),
  };
}

/** Both kernels with the same first population, for the cost of the ranks. */
function drawnKernels(problem: Problem, seed: string): Record<Backend, Kernel> {
  const setup = {
    objective: buildObjective(problem, { friendsWeight: 0 }),
    populationSize: POPULATION,
    crossoverOperator: "cycle",
    mutationOperator: "chain",
    mutationRate: 0,
    randomState: Random.fromSeed(seed, "kernel").state,
  } as const;
  const kernels = { wasm: createWasmKernel(setup), ts: createTsKernel(setup) };
  const undecided = new Uint8Array(problem.market.studentCount).fill(UNDECIDED);
  for (const kernel of Object.values(kernels)) {
    for (let individual = 0; individual < POPULATION; individual++)
      kernel.draw(individual, undecided);
  }
  return kernels;
}
