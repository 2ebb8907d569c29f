import type { Input, Placement } from "../../model/input.js";
import { schoolFill } from "../../solve/audit/school-fill.js";
import { withSchoolRules } from "../../solve/audit/school-rules.js";
import type { Grid, OutputCell } from "./grid.js";

/** The sheet of schools. A rule has columns only where the input has it, and they come last. */
export function schoolsGrid(input: Input, allocation: readonly Placement[]): Grid {
  const fills = withSchoolRules(input, schoolFill(input, allocation));
  type Column = readonly [title: string, cell: (fill: (typeof fills)[number]) => OutputCell];
  const columns: Column[] = [
    ["school", ({ school }) => school],
    ["capacity", ({ capacity }) => capacity],
    ["placed", ({ placed }) => placed],
    ["free seats", ({ freeSeats }) => freeSeats],
    ["first choices", ({ firstChoices }) => firstChoices],
    ["placed at first choice", ({ placedFirst }) => placedFirst],
  ];
  if (fills.some(({ minimum }) => minimum))
    columns.push(
      ["minimum", ({ minimum }) => minimum ?? null],
      ["closed", ({ closed }) => (closed ? "yes" : "no")],
    );
  if (fills.some(({ shared }) => shared))
    columns.push(
      ["institution", ({ shared }) => shared?.institution ?? null],
      ["institution capacity", ({ shared }) => shared?.seats ?? null],
    );
  for (const group of new Set(fills.flatMap(({ reserved }) => [...reserved.keys()])))
    columns.push([`reserved for ${group}`, ({ reserved }) => reserved.get(group) ?? null]);
  return [
    columns.map(([title]) => title),
    ...fills.map((fill) => columns.map(([, cell]) => cell(fill))),
  ];
}
