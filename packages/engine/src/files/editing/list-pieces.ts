// The separate items of a draft's lists.
import { saysSomething } from "../recognise/column.js";
import { splitList } from "../recognise/list-cells.js";
import { rankIn } from "../recognise/numbering.js";
import type { Row } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import { textAt } from "../tables/table.js";
import { cellsAt, type Draft, type DraftTable } from "./draft.js";
import { aliasesOf, schoolsOf } from "./edits.js";
import { namesOf } from "./found-schools.js";
import { planOfRoles, sampleColumns } from "./list-plan.js";

/** Neighbours in fewer lists may be so by chance. */
const TELLING_LISTS = 3;

function knownNames(draft: Draft): SchoolNames {
  return namesOf(schoolsOf(draft.tables.schools), aliasesOf(draft));
}

/** Typing the seats of a school must not split all lists again at each key. */
const searched = new WeakMap<DraftTable, { key: string; wholes: Map<string, string> }>();

/**
 * Names that the lists' own comma may have cut in two, as "Lyceum, east site", by their pieces.
 * The second piece never stands anywhere but behind the first, and the first never ends a name.
 */
export function cutNames(draft: Draft): Map<string, string> {
  const table = draft.tables.students;
  if (!table?.roles.choices) return new Map();
  const key = JSON.stringify([schoolsOf(draft.tables.schools), draft.spellings]);
  const known = searched.get(table);
  const wholes = known?.key === key ? known.wholes : findCutNames(table, knownNames(draft));
  searched.set(table, { key, wholes });
  return wholes;
}

function findCutNames(table: DraftTable, names: SchoolNames): Map<string, string> {
  const wholes = new Map<string, string>();
  const columns = sampleColumns(table);
  const plan = planOfRoles(table, columns, names);
  if (plan?.layout !== "cell" || plan.separator !== ",") return wholes;
  const before = new Map<string, Set<string>>();
  const after = new Map<string, Set<string>>();
  const times = new Map<string, number>();
  const texts = plan.columns.flatMap((column) => [...columns[column].counts]);
  for (const [text, count] of texts) {
    splitList(text, ",", names).forEach((piece, place, all) => {
      before.set(piece, (before.get(piece) ?? new Set<string>()).add(all[place - 1] ?? ""));
      after.set(piece, (after.get(piece) ?? new Set<string>()).add(all[place + 1] ?? ""));
      times.set(piece, (times.get(piece) ?? 0) + count);
    });
  }
  const isTail = (piece: string): boolean => before.get(piece)?.size === 1;
  for (const [head, followers] of after) {
    const tails = [...followers];
    const isTelling =
      Number(times.get(head)) >= TELLING_LISTS || tails.every((tail) => /^\p{Ll}/u.test(tail));
    if (isTelling && tails.every(isTail))
      for (const tail of tails) {
        const comma = texts.some(([text]) => text.includes(`${head},${tail}`)) ? "," : ", ";
        wholes.set(head, head + comma + tail).set(tail, head + comma + tail);
      }
  }
  return wholes;
}

/** The first choice in a row as it is written there, or "" where there is not just one. */
export function firstChoices(draft: Draft): (index: number) => string {
  const table = draft.tables.students as DraftTable;
  const names = knownNames(draft);
  const plan = planOfRoles(table, sampleColumns(table), names);
  const listIn = (row: Row): string[] => {
    if (plan?.layout === "columns") return plan.choices.map(({ column }) => textAt(row, column));
    if (plan?.layout === "cell")
      return plan.columns.flatMap((at) => splitList(textAt(row, at), plan.separator, names));
    if (plan?.layout !== "grid" || draft.scores) return [];
    const firsts = plan.schools.filter(({ column }) => rankIn(textAt(row, column)) === 1);
    return firsts.length === 1 ? [firsts[0].school] : [];
  };
  return (index) => listIn(cellsAt(table, index)).find(saysSomething) ?? "";
}
