import { readFileSync } from "node:fs";
import { join } from "node:path";
import { methods } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { city, paperCohort, ROOT } from "./cities.js";
import { mean, median, overSeeds, table, verdict } from "./measure.js";
import { timeOverSeeds } from "./wall-clock.js";

export async function methodTimes(): Promise<string> {
  const input = await city();
  // One student with priority keeps da-stb from its short cut.
  const withPriority = {
    ...input,
    students: input.students.with(0, {
      ...input.students[0],
      priority: input.students[0].choices[0],
    }),
  };
  const rows: string[][] = [];
  for (const { name } of methods) {
    const runs = await timeOverSeeds(
      name.startsWith("genetic") || name === "optimal" ? input : withPriority,
      { method: name },
      21,
    );
    rows.push([
      name,
      formatTime(median(runs.map(({ ms }) => ms))),
      formatTime(median(runs.map(({ summary }) => summary.solveMs))),
    ]);
  }
  const paperMs = median(
    (await overSeeds(await paperCohort(), { method: "genetic-2016" }, 301)).map(
      ({ solveMs }) => solveMs,
    ),
  );
  return `${table(["Method", "Whole allocate call", "Method alone"], rows)}\n\nThe paper's cohort, 40 × 100 generations, method alone: ${formatTime(paperMs)}. Within 3 ms: ${verdict(paperMs <= 3)}.`;
}

export async function paperTable(): Promise<string> {
  const cohort = await paperCohort();
  const lines = readFileSync(join(ROOT, "examples/paper-2016/reference.csv"), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  const rows: (string | number)[][] = [];
  for (const [population, generations, crossover, mutation, printed, seeds, reference] of lines.map(
    (line) => line.split(",").map(Number),
  )) {
    const runs = await overSeeds(
      cohort,
      { method: "genetic-2016", population, generations, crossover, mutation },
      seeds,
    );
    const ours = mean(runs.map(({ rankSum, students }) => rankSum / students));
    rows.push([
      generations,
      crossover,
      mutation,
      printed,
      reference.toFixed(3),
      ours.toFixed(3),
      verdict(Math.abs(ours - reference) <= 0.02),
    ]);
  }
  return table(
    [
      "Generations",
      "Crossover",
      "Mutation",
      "Printed in the paper",
      "Its program, mean",
      "genetic-2016, mean",
      "Within 0.02",
    ],
    rows,
  );
}
