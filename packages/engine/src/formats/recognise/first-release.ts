// How release 0.1.0 found the lists, by headers alone. Its receipts are checked against files read in this way.
import type { SchoolNames } from "../tables/school-names.js";
import { cellAt, meansNothing, type Table, textAt } from "../tables/table.js";
import { schoolInHeader, withoutQuestion } from "./grid-columns.js";
import { plainRank } from "./numbering.js";
import type { ListPlan } from "./plan.js";

export function listsByHeaders(table: Table, names: SchoolNames): ListPlan {
  const { columns } = table.header;
  const place = (name: string): number => table.column(name) as number;
  const numbers = [...columns.keys()].flatMap((name) =>
    name.startsWith("choice") ? Number(name.slice("choice".length)) : [],
  );
  const shift = numbers.includes(0) ? 1 : 0;
  if (numbers.length > 0)
    return {
      layout: "columns",
      choices: numbers.map((number) => ({
        column: place(`choice${number}`),
        rank: number + shift,
      })),
    };
  if (columns.has("school") && columns.has("rank"))
    return { layout: "long", school: place("school"), rank: place("rank") };

  for (const name of columns.keys()) if (name !== "school" && name !== "rank") table.column(name);
  const schools = table.unused().flatMap(({ column, title }) => {
    const school = schoolInHeader(title, names);
    return school === undefined ? [] : { column: table.use(column), school };
  });
  const known = schools.map(({ column }) => column);
  return { layout: "grid", schools: [...schools, ...unknownSchoolColumns(table, known)] };
}

/**
 * Other columns whose every value is a rank that its row lacks. They are schools that are misspelt or
 * unknown, and are read as such so that the checks report them.
 */
function unknownSchoolColumns(
  table: Table,
  known: readonly number[],
): { column: number; school: string }[] {
  const others = table.unused().map((other) => ({ ...other, ranks: 0, fits: true }));
  if (others.length === 0) return [];
  table.header.sheet.forEachRow((row, index) => {
    if (index <= table.header.index) return;
    const taken = new Set(known.map((column) => plainRank(cellAt(row, column))));
    taken.delete(undefined);
    for (const other of others) {
      if (!other.fits || meansNothing(textAt(row, other.column))) continue;
      const rank = plainRank(row[other.column]);
      other.fits = rank !== undefined && !taken.has(rank) && rank <= taken.size + others.length;
      other.ranks++;
    }
  });
  return others
    .filter(({ fits, ranks }) => fits && ranks > 0)
    .map(({ column, title }) => ({ column: table.use(column), school: withoutQuestion(title) }));
}
