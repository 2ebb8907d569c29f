import { remembering } from "../../base/remembering.js";
import type { Origin } from "../../model/input.js";
import { meansNoChoice } from "../recognise/hints.js";
import { splitList } from "../recognise/list-cells.js";
import { rankIn, scoreIn } from "../recognise/numbering.js";
import { columnsIn, type ListPlan } from "../recognise/plan.js";
import { isUnticked } from "../recognise/ticks.js";
import type { Cell, Row } from "../sheets/sheet.js";
import type { SchoolNames } from "./school-names.js";
import { cellAt, meansNothing, type Table, textAt } from "./table.js";

export interface RankedChoice {
  readonly school: string;
  /** Lower is better, so a score is negated. */
  readonly rank: number;
  readonly row: number;
}

export type ChoiceReader = (row: Row, origin: Origin) => RankedChoice[];

type Layout<Name> = Extract<ListPlan, { layout: Name }>;

export function choiceReader(table: Table, plan: ListPlan, names: SchoolNames): ChoiceReader {
  for (const column of columnsIn(plan)) table.use(column);
  switch (plan.layout) {
    case "columns":
      return fromColumns(plan, names);
    case "cell":
      return fromCell(plan, names);
    case "long":
      return fromLongRow(table, plan, names);
    case "grid":
      return plan.tick === undefined ? fromGrid(table, plan) : fromTicks(table, plan, plan.tick);
  }
}

function fromColumns(plan: Layout<"columns">, names: SchoolNames): ChoiceReader {
  const schoolsIn = remembering((text: string) =>
    names.splitAtBars(text).flatMap((item) => names.choice(item) ?? []),
  );
  return (row, origin) => {
    const choices: RankedChoice[] = [];
    for (let index = 0; index < plan.choices.length; index++) {
      const { column, rank } = plan.choices[index];
      const text = textAt(row, column);
      if (text === "") continue;
      const schools = schoolsIn(text);
      for (let tied = 0; tied < schools.length; tied++)
        choices.push({ school: schools[tied], rank, row: origin.row });
    }
    return choices;
  };
}

function fromCell({ columns, separator }: Layout<"cell">, names: SchoolNames): ChoiceReader {
  return (row, origin) =>
    columns
      .flatMap((column) =>
        names.choice(textAt(row, column)) ? splitList(textAt(row, column), separator, names) : [],
      )
      .map((tier) => names.splitAtBars(tier).flatMap((item) => names.choice(item) ?? []))
      .filter((schools) => schools.length > 0)
      .flatMap((schools, tier) =>
        schools.map((school) => ({ school, rank: tier + 1, row: origin.row })),
      );
}

/** Here a rank of 0 is no refusal: it may be the first of a list that counts from 0. */
function fromLongRow(table: Table, plan: Layout<"long">, names: SchoolNames): ChoiceReader {
  return (row, origin) => {
    const school = names.choice(textAt(row, plan.school));
    return school === undefined ? [] : marked(table, school, row, plan.rank, origin);
  };
}

function fromGrid(table: Table, { schools }: Layout<"grid">): ChoiceReader {
  const isFromZero = table.reading.options.ranks === "from-0";
  return (row, origin) => {
    const choices = schools.flatMap(({ column, school }) => {
      const text = textAt(row, column);
      const isNone = Number.isNaN(Number(text))
        ? meansNoChoice(text)
        : Number(text) === 0 && !isFromZero;
      return meansNothing(text) || isNone ? [] : marked(table, school, row, column, origin);
    });
    // Beside a first choice an x strikes a school out. Without one, it may be the tick for it.
    const crossed = schools.find(({ column }) => /^x$/i.test(textAt(row, column)));
    if (crossed && !choices.some(({ rank }) => rank <= 1))
      table.reading.report(origin, { code: "cross-or-tick", params: { school: crossed.school } });
    return choices;
  };
}

function fromTicks(table: Table, { schools }: Layout<"grid">, tick: string): ChoiceReader {
  return (row, origin) =>
    schools.flatMap(({ column, school }) => {
      const value = textAt(row, column);
      if (value.toLowerCase() === tick) return { school, rank: 1, row: origin.row };
      if (!isUnticked(value))
        table.reading.report(origin, { code: "not-a-tick", params: { school, value, tick } });
      return [];
    });
}

function marked(
  table: Table,
  school: string,
  row: Row,
  column: number,
  origin: Origin,
): RankedChoice[] {
  const { scores = false, ranks } = table.reading.options;
  const cell = table.numberAt(row, column, origin);
  const number = scores ? scoreIn(cell) : ranks === "from-0" ? rankFromZero(cell) : rankIn(cell);
  if (scores && (number === 0 || meansNothing(String(cell)))) return [];
  if (number !== undefined && number > 0)
    return [{ school, rank: scores ? -number : number, row: origin.row }];
  const params = { school, value: cellAt(row, column) };
  table.reading.report(
    origin,
    scores ? { code: "bad-score", params } : { code: "bad-rank", params },
  );
  return [];
}

function rankFromZero(cell: Cell): number | undefined {
  const number = scoreIn(cell) === 0 ? 0 : rankIn(cell);
  return number === undefined ? undefined : number + 1;
}
