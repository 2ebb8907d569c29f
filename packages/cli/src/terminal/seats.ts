import type { SeatAdvice } from "@schoolmatch/engine";
import {
  type SeatTable,
  seatCaveats,
  seatCurve,
  seatLead,
  seatOutcomes,
  seatsBySchool,
  seatVerdict,
} from "@schoolmatch/engine/private/seats";
import { inEnglish } from "@schoolmatch/engine/private/words";
import { type Column, table, wrapIf } from "./table.js";
import { wrap } from "./text.js";

type Row = SeatTable["rows"][number];

/** A longer title goes on two lines. */
const LONGEST_TITLE = 12;

export function seatLines(advice: SeatAdvice): string[] {
  const schools = seatsBySchool(advice, inEnglish);
  const details = schools.rows.length > 0 ? [seatCurve(advice, inEnglish), schools] : [];
  return [
    ...wrap(seatVerdict(advice, inEnglish)),
    "",
    ...wrap(seatLead(advice, inEnglish)),
    ...[seatOutcomes(advice, inEnglish), ...details].flatMap(tableLines),
    "",
    ...wrap(seatCaveats(advice, inEnglish)),
  ];
}

function tableLines({ headers, rows, note }: SeatTable): string[] {
  const columns = headers.map((header, column): Column<Row> => {
    const widest = rows.reduce((most, row) => Math.max(most, row[column][1]?.length ?? 0), 0);
    return {
      title: header.length > LONGEST_TITLE ? header.replace(" ", "\n") : header,
      left: column === 0,
      cell: (row) => {
        const [text, margin = ""] = row[column];
        return widest > 0 ? `${text} ${margin.padEnd(widest)}` : text;
      },
    };
  });
  return ["", ...wrapIf(note), "", ...table(columns, rows)];
}
