import { plain, styled, wrap } from "./text.js";

export interface Column<Item> {
  /** A line break gives a header of two lines. */
  readonly title: string;
  readonly cell: (item: Item) => string;
  /** A dim second line under the cell. */
  readonly below?: (item: Item) => string;
  readonly left?: boolean;
}

export function table<Item>(columns: readonly Column<Item>[], items: readonly Item[]): string[] {
  const titles = columns.map(({ title }) => title.split("\n"));
  const depth = Math.max(...titles.map((lines) => lines.length));
  const header = Array.from({ length: depth }, (_, line) => ({
    style: "bold" as const,
    cells: titles.map((lines) => lines[line - depth + lines.length] ?? ""),
  }));
  const body = items.flatMap((item) => [
    { style: undefined, cells: columns.map(({ cell }) => plain(cell(item))) },
    { style: "dim" as const, cells: columns.map(({ below }) => below?.(item) ?? "") },
  ]);
  const rows = [...header, ...body.filter(({ cells }) => cells.some((cell) => cell !== ""))];
  const widths = columns.map((_, column) =>
    rows.reduce((most, { cells }) => Math.max(most, cells[column].length), 0),
  );
  return rows.map(({ style, cells }) => {
    const padded = cells.map((cell, column) =>
      columns[column].left ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
    );
    const line = padded.join("  ").trimEnd();
    return style ? styled(style, line) : line;
  });
}

/** One without a value is left out. */
export type Fact = readonly [label: string, value: string | false | undefined];

/** Labels with their values beside them. */
export function facts(all: readonly Fact[]): string[] {
  const rows = all.filter((fact): fact is [string, string] => Boolean(fact[1]));
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.flatMap(([label, value]) =>
    wrap(value, " ".repeat(width)).map((line, index) =>
      index === 0 ? styled("bold", label.padEnd(width)) + line.slice(width) : line,
    ),
  );
}

/** A paragraph that does not always apply. */
export function wrapIf(text: string | false | undefined): string[] {
  return text ? wrap(text) : [];
}
