import { type CsvSplitter, csvReadings } from "../../files/sheets/csv.js";
import { readLevelDemand, readNamedDemand } from "../../files/tables/demand-tables.js";
import { findDemandHeader, headerRow } from "../../files/tables/find-header.js";
import { PlainTable } from "../../files/tables/plain-table.js";
import { speaksOfRule } from "../../files/tables/rule-headers.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { ProblemList, schoolProblem } from "../../model/problems.js";
import type { Demand } from "../../tasks/cohorts/demand.js";

export interface CsvFile {
  readonly name: string;
  readonly text: string;
}

/** As `readDemand` reads them, but it refuses admission rules and warns of nothing. The demand is yet to be checked. */
export function readCsvDemand(demand: CsvFile, levels: CsvFile, split: CsvSplitter): Demand {
  const problems = new ProblemList();
  const tableIn = ({ name, text }: CsvFile, table: "demand" | "levels"): PlainTable => {
    const header = findDemandHeader(name, csvReadings(name, text, split), table);
    const rule = header.cells.find((cell) => speaksOfRule(cell, table));
    if (rule) {
      const params = { field: String(rule) };
      refuse(schoolProblem({ file: name, row: headerRow(header), code: "rule-in-widget", params }));
    }
    return new PlainTable(header, { problems, warn() {} });
  };
  const read = {
    schools: readNamedDemand(tableIn(demand, "demand")),
    levels: readLevelDemand(tableIn(levels, "levels")),
  };
  throwIfAny(problems.all());
  return read;
}
