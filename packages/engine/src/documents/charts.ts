// Bar charts are tables, so that a screen reader, a phone and a printer all get the figures. Nothing
// has a fixed width: shapes are placed in percent, and text keeps its size.

import { along, ticks } from "./axis.js";
import { horizontalAxis } from "./axis-labels.js";
import type { Language } from "./language.js";
import { type Content, html, type Markup } from "./markup.js";

export type Tone = "main" | "second" | "third" | "quiet";

export interface Bar {
  readonly value: number;
  readonly tone?: Tone;
  /** A whisker from one value to another. */
  readonly range?: readonly [number, number];
}

export interface BarRow {
  readonly label: string;
  /** Small lines under the label. */
  readonly details?: readonly Content[];
  readonly figures: readonly string[];
  readonly bars: readonly Bar[];
  /** A dark upright mark, such as a capacity. */
  readonly mark?: number;
}

export interface BarChart {
  readonly title: string;
  readonly note?: string;
  /** Of the labels, and then of each column of figures. */
  readonly headers: readonly string[];
  readonly axisLabel: string;
  readonly legend?: readonly (readonly [Tone | "mark", string])[];
  readonly rows: readonly BarRow[];
  /** For gains and losses: bars go either way from a line at 0. */
  readonly isSigned?: boolean;
  /** More values that the axis must reach, for charts that share a scale. */
  readonly span?: readonly number[];
}

/** In percent of the axis. A shorter one would look like a speck. */
const SHORTEST_WHISKER = 2;

export function barChart(
  words: Language,
  { title, note, headers, axisLabel, legend, rows, isSigned = false, span = [] }: BarChart,
): Markup {
  const values = rows
    .flatMap(({ bars, mark = 0 }) => [
      mark,
      ...bars.flatMap(({ value, range = [] }) => [value, ...range]),
    ])
    .concat(span);
  const axis = ticks(
    isSigned ? values.reduce((least, value) => Math.min(least, value), 0) : 0,
    values.reduce((most, value) => Math.max(most, value), 0),
    isSigned ? 4 : 3,
  );
  return figure(
    title,
    note,
    legend,
    html`<table class="bars${headers.length > 2 && " wide"}"><thead><tr>${headers.map((header) => html`<th scope="col">${header}</th>`)}<td class="plot"></td></tr></thead>
<tbody>${rows.map((row) => html`<tr><th scope="row">${row.label}${row.details?.map((detail) => html` <small>${detail}</small>`)}</th>${row.figures.map((text) => html`<td>${text}</td>`)}<td class="plot">${bars(row, axis, isSigned)}</td></tr>\n`)}</tbody>
<tfoot aria-hidden="true"><tr><td colspan="${headers.length}"></td><td class="plot">${horizontalAxis(axis, axisLabel, words)}</td></tr></tfoot></table>`,
  );
}

function bars(row: BarRow, axis: readonly number[], isSigned: boolean): Markup {
  const thickness = row.bars.length > 1 ? 9 : 16;
  const height = row.bars.length * thickness + 8;
  const at = (value: number): string => `${along(axis, Math.max(axis[0], value))}%`;
  const upright = (kind: string, value: number, from: number, to: number): Markup =>
    html`<line class="${kind}" x1="${at(value)}" x2="${at(value)}" y1="${from}" y2="${to}"/>`;
  const shapes = row.bars.map(({ value, tone = "main", range }, index) => {
    const top = 4 + index * thickness;
    const middle = top + thickness / 2;
    const whisker =
      range &&
      along(axis, range[1]) - along(axis, range[0]) > SHORTEST_WHISKER &&
      html`<line class="mark" x1="${at(range[0])}" x2="${at(range[1])}" y1="${middle}" y2="${middle}"/>`;
    const length = isSigned ? at(axis[0] + Math.abs(value)) : at(value);
    return html`<rect class="${tone}"${isSigned && html` x="${at(Math.min(0, value))}"`} y="${top}" height="${thickness - 1}" width="${length}" rx="1.5"/>${whisker}`;
  });
  return html`<svg height="${height}" aria-hidden="true">${axis.map((tick) => upright("grid", tick, 0, height))}${shapes}${isSigned && html`<line stroke="currentColor" x1="${at(0)}" x2="${at(0)}" y2="${height}"/>`}${row.mark !== undefined && upright("mark", row.mark, 2, height - 2)}</svg>`;
}

export interface LineChart {
  readonly title: string;
  readonly note: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly lines: readonly {
    readonly name: string;
    readonly tone: Tone;
    readonly points: readonly (readonly [number, number])[];
  }[];
}

const PLOT_HEIGHT = 200;
const PLOT_TOP = 10;

export function lineChart(
  words: Language,
  { title, note, xLabel, yLabel, lines }: LineChart,
): Markup {
  const [xs, ys] = [0, 1].map((part) =>
    lines.flatMap(({ points }) => points.map((point) => point[part])),
  );
  const xAxis = ticks(Math.min(...xs), Math.max(...xs, 3));
  const yAxis = ticks(Math.min(...ys), Math.max(...ys, Math.min(...ys) + 3));
  const top = (value: number): number => PLOT_TOP + PLOT_HEIGHT * (1 - along(yAxis, value) / 100);
  // In full, since the ticks of a converging search may differ only in their last digits.
  const yLabels = yAxis.map((value) => words.count(value));
  const rules = yAxis.map(
    (tick, index) =>
      html`<line class="grid" x2="100%" y1="${top(tick)}" y2="${top(tick)}"/><text x="-8" y="${top(tick) + 4}" text-anchor="end">${yLabels[index]}</text>`,
  );
  const paths = lines.map(
    ({ tone, points }) =>
      html`<polyline class="${tone}" points="${points.map(([x, y]) => `${along(xAxis, x)},${100 - along(yAxis, y)} `)}"/>`,
  );
  return figure(
    title,
    note,
    lines.map(({ tone, name }) => [tone, name]),
    html`<div class="lines"><p class="axis-name" aria-hidden="true">${yLabel}</p><span class="axis-room">${yLabels.at(-1)}</span>
<svg height="${PLOT_TOP + PLOT_HEIGHT + 4}" role="img" aria-label="${note}">${rules}
<svg y="${PLOT_TOP}" height="${PLOT_HEIGHT}" viewBox="0 0 100 100" preserveAspectRatio="none">${paths}</svg></svg>
${horizontalAxis(xAxis, xLabel, words)}</div>`,
  );
}

/** Beside the first. More do not fit on paper. */
const MOST_COLUMNS = 8;

/** A table whose first column names the row. A wide one comes in parts, which scroll sideways on a phone. */
export function dataTable(
  title: string,
  headers: readonly string[],
  rows: readonly (readonly Content[])[],
  note?: string,
): Markup {
  const parts = Math.ceil((headers.length - 1) / MOST_COLUMNS);
  const size = Math.ceil((headers.length - 1) / parts);
  const tables = Array.from({ length: parts }, (_, part) => {
    const own = (cells: readonly Content[]): Content[] =>
      cells.slice(1 + part * size, 1 + (part + 1) * size);
    return html`<table class="data"><thead><tr>${[headers[0], ...own(headers)].map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr><th scope="row">${row[0]}</th>${own(row).map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
  });
  return figure(
    title,
    note,
    undefined,
    html`<div class="scroll" tabindex="0" role="group" aria-label="${title}">${tables}</div>`,
  );
}

export function keyFigures(
  figures: readonly (readonly [label: string, value: string, detail: string])[],
): Markup {
  return html`<dl class="figures">${figures.map(([label, value, detail]) => html`<div><dt>${label}</dt><dd><b>${value}</b>${detail}</dd></div>`)}</dl>`;
}

export function figure(
  title: string,
  note: string | undefined,
  legend: BarChart["legend"],
  body: Markup,
): Markup {
  const keys = legend?.map(
    ([tone, name]) => html`<li><span class="key ${tone}"></span>${name}</li>`,
  );
  return html`<figure><figcaption><h3>${title}</h3>${note && html`<p>${note}</p>`}</figcaption>${keys && html`<ul class="legend">${keys}</ul>`}${body}</figure>\n`;
}
