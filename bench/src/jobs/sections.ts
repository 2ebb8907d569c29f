// Whole commands of this checkout beside those of the first release.
import { table } from "../measure.js";
import { ALLOCATIONS, MILLIONS } from "./allocations.js";
import { onBench, RELEASE } from "./bench.js";
import { cells, HEADER, type Jobs } from "./row.js";
import { STUDIES, THREADS } from "./studies.js";

export function jobs(asked: readonly string[]): Promise<string> {
  return sideBySide({ ...STUDIES, ...ALLOCATIONS, ...THREADS }, asked);
}

export function million(asked: readonly string[]): Promise<string> {
  return sideBySide(MILLIONS, asked);
}

async function sideBySide(all: Jobs, asked: readonly string[]): Promise<string> {
  const names = Object.keys(all);
  if (asked.some((start) => !names.some((name) => name.startsWith(start)))) {
    process.exitCode = 2;
    return `The rows are ${names.join(", ")}.`;
  }
  const chosen = names.filter(
    (name) => asked.length === 0 || asked.some((start) => name.startsWith(start)),
  );
  const rows = await onBench((bench) =>
    chosen.flatMap((name) => {
      console.error(`Timing ${name}.`);
      return all[name](bench);
    }),
  );
  if (rows.some(({ results }) => !results.holds)) process.exitCode = 1;
  return `The release is ${RELEASE}, and the city is the Amsterdam preset.\n\n${table(HEADER, rows.map(cells))}`;
}
