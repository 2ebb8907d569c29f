import type { Demand } from "@schoolmatch/engine";

/** A failure names the address. */
export async function fetchAs<Value>(
  address: string,
  parse: (text: string) => Value,
): Promise<Value> {
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return parse(await response.text());
  } catch (error) {
    throw new Error(
      `${address} could not be read (${(error as Error).message}). Check the address, its content, CORS and connect-src.`,
    );
  }
}

export async function fetchDemand(address: string, levelsAddress?: string): Promise<Demand> {
  if (!levelsAddress) return fetchAs(address, JSON.parse);
  const [schools, levels] = await Promise.all(
    [address, levelsAddress].map((file) => fetchAs(file, (text) => records(file, text))),
  );
  return {
    schools: schools.map(({ cells, number, origin }) => ({
      id: cells.school,
      capacity: number("capacity"),
      levels: cells.levels?.split("|").filter(Boolean),
      institution: cells.institution,
      firstChoices: number("first_choices"),
      secondChoices: number("second_choices"),
      thirdChoices: number("third_choices"),
      origin,
    })),
    levels: levels.map(({ cells, number, origin }) => ({
      level: cells.level,
      students: number("students"),
      listLength: number("list_length"),
      origin,
    })),
  };
}

/** The headers of admission rules, in as few bytes as will do. */
const RULE = /^min|reserve|inst.*cap|cap.*inst|fixed|vaste|gu?aran|refused|weiger/i;

interface CsvRecord {
  readonly cells: Record<string, string>;
  readonly origin: { file: string; row: number };
  /** What is no whole number stays text, for the engine to report. */
  number(column: string): number;
}

/** Plain CSV with exact headers and a record on each line. The engine's reader is too large for a widget. */
function records(file: string, text: string): CsvRecord[] {
  const lines = text.split(/\r\n?|\n/);
  const delimiter = lines[0].includes(";") ? ";" : ",";
  const cell = new RegExp(`("(?:[^"]|"")*"|[^${delimiter}]*)${delimiter}`, "g");
  const [header, ...rows] = lines.map((line) =>
    [...(line + delimiter).matchAll(cell)].map(([, raw]) =>
      raw
        .replace(/^"(.*)"$/, "$1")
        .replaceAll('""', '"')
        .trim(),
    ),
  );
  const rule = header.find((name) => RULE.test(name));
  if (rule) throw new Error(`the widget cannot keep the rule "${rule}"`);
  return rows.flatMap((row, index) => {
    if (row.slice(header.length).some(Boolean))
      throw new Error(`row ${index + 2} has more cells than the header`);
    const cells = Object.fromEntries(
      header.map((name, column) => [name.toLowerCase(), row[column]]),
    );
    const number = (column: string): number =>
      /^\d+$/.test(cells[column]) ? Number(cells[column]) : (cells[column] as never);
    return row.some(Boolean) ? { cells, number, origin: { file, row: index + 2 } } : [];
  });
}
