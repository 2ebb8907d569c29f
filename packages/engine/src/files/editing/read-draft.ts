// Reads a draft with the reader of files, but by the roles that it has and without guessing.

import { foldName } from "../../base/text.js";
import type { Warning } from "../../locales/warnings.js";
import type { Fault } from "../../model/checks/checker.js";
import { readTables } from "../read.js";
import { type FileFault, refuseFile } from "../sheets/sheet.js";
import { columnNamed } from "../tables/column-names.js";
import { type Header, headerRow, refuseHeader } from "../tables/find-header.js";
import { choiceNumber, columnLetters } from "../tables/headers.js";
import { Reading } from "../tables/reading.js";
import { Table } from "../tables/table.js";
import type { ReadOptions, ReadResult } from "../types.js";
import { keyOfRows } from "./doubles.js";
import type { Draft, DraftTable, TableKind } from "./draft.js";
import { aliasesOf } from "./edits.js";
import { editedSheet } from "./given-sheet.js";
import { planOfRoles, sampleColumns } from "./list-plan.js";
import { isIdRole, layoutOf, layoutOfRole, requiredRoles, roleOf } from "./roles.js";

/** Those of the reader's options that a draft uses, where its layout allows them. */
export function readOptionsOf(draft: Draft): Pick<ReadOptions, "aliases" | "ranks" | "scores"> {
  const layout = draft.tables.students && layoutOf(draft.tables.students);
  const isNumbered = layout === "grid" || layout === "long";
  const aliases = aliasesOf(draft);
  const { ranks } = draft;
  return {
    ...(Object.keys(aliases).length > 0 && { aliases }),
    ...(draft.scores && isNumbered && { scores: true }),
    ...(ranks && !(draft.scores && isNumbered) && (isNumbered || ranks !== "from-0") && { ranks }),
  };
}

/** Like `readInput`, it rejects with a `ReadError`. All columns without a role are carried along, unless hidden. */
export function readDraft(draft: Draft): Promise<ReadResult> {
  const { schools, students, priorities } = draft.tables;
  const carry = (students?.header ?? []).flatMap((title, column) =>
    title === "" ||
    roleOf(students as DraftTable, column) ||
    students?.given.hidden?.columns.includes(column)
      ? []
      : `column ${columnLetters(column)}`,
  );
  const reading = new Reading({ ...readOptionsOf(draft), carry });
  for (const warning of draft.fileWarnings) reading.warn(warning as Warning);
  const tableOf = (kind: TableKind): Table => new Table(headerOf(draft, kind), reading);
  return readTables(
    {
      schools: async () => [
        tableOf("schools"),
        { columns: schools?.roles.school ?? [], pattern: schools?.pattern },
      ],
      async students(names) {
        const table = tableOf("students");
        const { header } = table;
        const edited = students as DraftTable;
        const all = sampleColumns(edited);
        const lists = planOfRoles(edited, all, names);
        if (!lists) {
          const half = ["school", "rank"].filter((role) => !edited.roles[role]);
          refuseHeader({ ...header, missing: half.length === 1 ? half : ["choice1"] }, "students");
        }
        for (const column of header.ignored) table.accountFor(column);
        const checked = new Set(draft.checked);
        const areApart = (rows: readonly number[]): boolean =>
          checked.has(
            keyOfRows(
              edited,
              rows.map((row) => row - edited.given.firstRow),
            ),
          );
        return [
          table,
          {
            header,
            id: edited.roles.student,
            lists,
            columns: all,
            ...(draft.checked && { areApart }),
          },
        ];
      },
      priorities: async () => priorities && tableOf("priorities"),
      finish: async () => [],
      mayDrop: mayDrop(draft),
    },
    reading,
  );
}

function mayDrop({ spellings, drops }: Draft): ((fault: Fault) => boolean) | undefined {
  const names = new Set(spellings.flatMap(([typed, school]) => (school ? [] : foldName(typed))));
  if (names.size + drops.length === 0) return undefined;
  return (fault) =>
    fault.code === "unknown-choice"
      ? names.has(foldName(String(fault.params.school)))
      : drops.some((code) => code === fault.code);
}

function headerOf({ tables }: Draft, kind: TableKind): Header {
  const table = tables[kind];
  if (!table) return refuseFile(kind, { code: "no-file", params: { table: kind } });
  const { roles, doubt, chosen } = table;
  const details = Object.entries(roles).filter(
    ([role]) => !isIdRole(kind, role) && !(kind === "students" && layoutOfRole(role)),
  );
  // Guessed columns that give nobody a choice were guessed wrong.
  const isGuess =
    kind === "students" && chosen.length === 0 && !table.header.some((one) => choiceNumber(one));
  const header = {
    table: kind,
    sheet: editedSheet(table),
    index: table.headerIndex,
    cells: table.header,
    columns: new Map(details.map(([role, columns]) => [columnNamed(role, kind) ?? role, columns])),
    given: new Map(),
    ignored: chosen.filter((column) => !roleOf(table, column)),
    missing: isGuess && layoutOf(table) === "columns" ? ["choice1"] : [],
  };
  if (doubt) refuseFile(header.sheet.label, doubt as FileFault, headerRow(header));
  const missing = requiredRoles(kind).filter((role) => !roles[role]);
  return missing.length > 0 ? refuseHeader({ ...header, missing }, kind) : header;
}
