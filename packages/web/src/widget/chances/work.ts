import {
  type CsvSplitter,
  checkedDemand,
  drawOpenings,
  type Openings,
  pause,
  readCsvDemand,
} from "@schoolmatch/engine/light";
import { dsvFormat } from "d3-dsv";
import type { DrawJob } from "../messages.js";
import type { Work } from "../worker.js";

/** Figures from fewer draws would jump about. */
const FIRST_DRAWS = 16;
const MOST_DRAWS_UNTOLD = 128;

export const draw: Work<DrawJob> = async (job, signal, tell) => {
  const demand = checkedDemand(job.tables ? readCsvDemand(...job.tables, split) : job.demand);
  tell({ demand });
  const draws: Openings[] = [];
  let due = FIRST_DRAWS;
  for (const openings of drawOpenings(demand, job.options)) {
    if (draws.push(openings) === due) {
      tell({ draws: draws.splice(0) });
      due = Math.min(2 * due, MOST_DRAWS_UNTOLD);
    }
    await pause();
    if (signal.aborted) break;
  }
  return { draws, isLast: true };
};

/** Papa Parse, which the command uses, would add 7 kB. This parser lets an open quote run to the end. */
const split: CsvSplitter = (text, delimiter, visit) => {
  const rows = dsvFormat(delimiter).parseRows(text);
  const endsInQuote = /"\s*$/.test(text);
  for (const cells of rows)
    visit(cells, cells === rows.at(-1) && !endsInQuote && cells.at(-1)?.includes("\n"));
};
