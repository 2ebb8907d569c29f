// HiGHS as the npm package `highs`, which is its WASM build.
import type { Input } from "@schoolmatch/engine";
import type { Highs, ModelData } from "highs";
import type { Point } from "../wall-clock.js";
import type { Solved } from "./contender.js";
import type { HighsOptions, Search } from "./highs.js";
import { buildProgram, type LinearProgram } from "./linear-program.js";

/** The clock runs from the lists to each student's school. The model goes in as arrays, not text. */
export function solveWithWasm(highs: Highs, input: Input, options: HighsOptions): Solved {
  const start = performance.now();
  return highs.withModel(toModel(buildProgram(input)), (model): Solved => {
    model.options.set({ output_flag: false, ...options });
    const { modelStatus } = model.run();
    const schools = readSchools(input, model.getSolution().colValue);
    const ms = performance.now() - start;
    if (modelStatus !== highs.constants.modelStatus.optimal || schools.includes(undefined))
      throw new Error(
        "HiGHS found no optimum. This benchmark needs a city where all can be placed.",
      );
    return { cost: Math.round(model.getObjectiveValue()), ms };
  });
}

/** Notes each better allocation as HiGHS finds it. The clock starts with the model's arrays ready. */
export function searchWithWasm(
  highs: Highs,
  program: LinearProgram,
  options: HighsOptions,
): Search {
  const start = performance.now();
  const points: Point[] = [];
  return highs.withModel(toModel(program), (model): Search => {
    model.options.set({ output_flag: false, ...options });
    const { modelStatus } = model.run({
      [highs.constants.callbackType.mipImprovingSolution]({ data }): undefined {
        const weight = Math.round(data.objective_function_value as number);
        points.push({ ms: performance.now() - start, weight });
      },
    });
    const ms = performance.now() - start;
    return { points, ms, finished: modelStatus === highs.constants.modelStatus.optimal };
  });
}

function toModel(program: LinearProgram): ModelData {
  const size = { numCols: program.cost.length, numRows: program.rowLower.length };
  return {
    ...size,
    colCost: program.cost,
    colLower: program.lower,
    // The rows imply this bound, but stating it makes the dual simplex several times faster.
    colUpper: new Float64Array(size.numCols).fill(1),
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: {
      ...size,
      format: "csc",
      starts: program.columnStart,
      indices: program.entryRow,
      values: program.entryValue,
    },
    ...(program.integrality.length > 0 && { integrality: Int32Array.from(program.integrality) }),
  };
}

function readSchools({ students }: Input, values: Float64Array): (string | undefined)[] {
  let firstColumn = 0;
  return students.map(({ choices }) => {
    const school = choices.find((_, position) => values[firstColumn + position] > 0.5);
    firstColumn += choices.length;
    return school;
  });
}
