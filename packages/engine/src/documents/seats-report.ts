import type { LanguageOptions } from "../solve/options/language-options.js";
import type { SeatAdvice } from "../tasks/seats/types.js";
import { dataTable, lineChart } from "./charts.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";
import { reportPage } from "./page.js";
import {
  type SeatTable,
  seatCaveats,
  seatCurve,
  seatLead,
  seatOutcomes,
  seatsBySchool,
  seatVerdict,
} from "./seat-tables.js";
import { wordsFor } from "./words.js";

/** One printable HTML page about advice on extra seats. */
export function seatsReport(advice: SeatAdvice, options?: LanguageOptions): string {
  return seatsPage(advice, wordsFor(options).report);
}

export function seatsPage(advice: SeatAdvice, words: Language): string {
  return reportPage(words, {
    title: words.seatsTitle,
    verdict: seatVerdict(advice, words),
    lead: seatLead(advice, words),
    body: html`<h2>${words.seatPlanName("advised")}</h2>${seatFigures(advice, words)}`,
    notes: advice,
  });
}

/** The tables and the curve, to go below `seatVerdict` and `seatLead`. */
export function seatFigures(advice: SeatAdvice, words: Language): Markup {
  const curve = seatCurve(advice, words);
  const schools = seatsBySchool(advice, words);
  const outcomes = tableOf(seatOutcomes(advice, words));
  const caveats = html`<p>${seatCaveats(advice, words)}</p>`;
  if (schools.rows.length === 0) return html`${outcomes}${caveats}`;
  const figures = { ...curve, title: words.seatCurveFigures, note: undefined };
  return html`${outcomes}<div class="pair">${curveChart(advice, curve, words)}${tableOf(figures)}</div>${tableOf(schools)}${caveats}`;
}

function curveChart(
  { curve }: SeatAdvice,
  { title, note = "" }: SeatTable,
  words: Language,
): Markup {
  const tones = { advised: "main", simpleRule: "second" } as const;
  return lineChart(words, {
    title,
    note,
    xLabel: words.seatsAdded,
    yLabel: words.students,
    lines: (["advised", "simpleRule"] as const).map((plan) => ({
      name: words.seatPlanName(plan),
      tone: tones[plan],
      points: [[0, 0], ...curve.map((point) => [point.seats, point[plan].mean] as const)],
    })),
  });
}

function tableOf({ title, headers, rows, note }: SeatTable): Markup {
  const cells = rows.map((row) =>
    row.map(([text, margin]) => (margin ? html`${text}<small>${margin}</small>` : text)),
  );
  return dataTable(title, headers, cells, note);
}
