import { withoutCodes } from "../../base/message.js";
import type { Input } from "../../model/input.js";
import type { WriteOptions } from "../../solve/options/write-options.js";
import type { Result, Summary } from "../../tasks/allocate.js";
import type { UpdateFigures } from "../../tasks/update/figures.js";
import { JSON_VERSION } from "../sheets/json.js";
import { foldHeader } from "../tables/headers.js";
import { csvBytes } from "./csv.js";
import type { Grid, OutputCell } from "./grid.js";
import { schoolsGrid } from "./schools-grid.js";

export type OutputFormat = "csv" | "json" | "xlsx";

/** The allocation as a file. Columns in the students' `extra` are carried along. */
export async function writeAllocation(
  input: Input,
  result: Result,
  format: OutputFormat = "csv",
  options: WriteOptions = {},
): Promise<Uint8Array> {
  const students = allocationRows(input, result);
  if (format === "xlsx") {
    const { toXlsx } = await import("./xlsx.js");
    return toXlsx({
      Students: students,
      Schools: schoolsGrid(input, result.allocation),
      Summary: summaryGrid(result.summary),
    });
  }
  if (format === "json") return new TextEncoder().encode(toJson(students, result.summary));
  return csvBytes(students, options);
}

function allocationRows({ students }: Input, { allocation }: Result): Grid {
  const withLottery = allocation[0]?.lottery !== undefined;
  const withLate = allocation.some(({ lateRound }) => lateRound !== undefined);
  const own = ["student", "school", "rank", ...(withLottery ? ["lottery"] : [])];
  if (withLate) own.push("late_round");
  const carriers = students.filter(({ extra }) => extra);
  const carried = [...new Set(carriers.flatMap(({ extra }) => Object.keys(extra ?? {})))];
  const extraOf = new Map(carried.length > 0 ? students.map(({ id, extra }) => [id, extra]) : []);
  const titles = carried.map((title) =>
    own.map(foldHeader).includes(foldHeader(title)) ? `${title} (input)` : title,
  );
  const rows = allocation.map(({ student, school, rank, lottery, lateRound }) => {
    const row: OutputCell[] = withLottery
      ? [student, school, rank, lottery ?? null]
      : [student, school, rank];
    if (withLate) row.push(lateRound ?? null);
    for (const title of carried) row.push(extraOf.get(student)?.[title] ?? "");
    return row;
  });
  return [[...own, ...titles], ...rows];
}

/** One student a line. The time is left out, so that the same run gives the same bytes. */
function toJson([header, ...rows]: Grid, { solveMs: _, ...summary }: Summary): string {
  const records = rows.map((row) =>
    JSON.stringify(Object.fromEntries(row.map((cell, column) => [header[column], cell]))),
  );
  const front = JSON.stringify(
    { format: "schoolmatch-allocation", version: JSON_VERSION, summary },
    withoutCodes,
    2,
  );
  return `${front.slice(0, -2)},\n  "allocation": [\n    ${records.join(",\n    ")}\n  ]\n}\n`;
}

function summaryGrid(summary: Summary): Grid {
  return [
    ["measure", "value"],
    ["method", summary.method],
    ["seed", summary.seed],
    ...(summary.update ? updateRows(summary.update) : []),
    ["students", summary.students],
    ["unplaced", summary.unplaced],
    ["mean rank of the placed", summary.meanRank],
    ["rank sum", summary.rankSum],
    ["cost", summary.cost],
    ["fewest unplaced possible", summary.boundUnplaced],
    ["lower bound on the cost", summary.bound],
    ["proven optimal", summary.provenOptimal ? "yes" : "no"],
    ...optionalRows({
      "at a school that they did not choose": summary.notChosen,
      "more unplaced because of the rules": summary.rules?.price?.placesLost,
      "added to the rank sum by the rules": summary.rules?.price?.ranksAdded,
      "more unplaced because of the floors": summary.floors?.placesLost,
      "students with justified envy": summary.justifiedEnvy,
    }),
    ...(summary.rules?.closedSchools ?? []).map((school) => ["closed, below its minimum", school]),
    ...summary.rankCounts.map((count, position) => [`students at choice ${position + 1}`, count]),
    ...summary.warnings.map((warning) => ["warning", warning]),
    ["format version", JSON_VERSION],
  ];
}

function updateRows({ changes, proven }: UpdateFigures): Grid {
  return [
    ...Object.entries(changes).map(([kind, count]) => [`update: ${kind}`, count]),
    ...(proven === undefined
      ? []
      : [["update: the bounds are for", "allocations that move nobody down"]]),
  ];
}

function optionalRows(values: Readonly<Record<string, number | undefined>>): Grid {
  return Object.entries(values).flatMap(([measure, value]) =>
    value === undefined ? [] : [[measure, value]],
  );
}
