// What a receipt may say that its input was read from.

import type { Input } from "../../model/input.js";
import type { RecordedReadOptions } from "../../solve/options/read-options.js";
import { fileDigests } from "../../tasks/receipt/digests.js";
import type { Receipt } from "../../tasks/receipt/receipt.js";
import { readOpened } from "../read.js";
import type { FileOpener } from "../sheets/open.js";
import { placesOf } from "../tables/find-header.js";
import { columnLetters } from "../tables/headers.js";
import { type Draft, type DraftTable, TABLE_KINDS, TABLES_WORKBOOK } from "./draft.js";
import { readOptionsOf } from "./read-draft.js";
import { GRID, isIdRole, roleOf } from "./roles.js";
import { asInWorkbook, givesInput } from "./workbook.js";

export interface Sourced {
  readonly input: Input;
  readonly source: NonNullable<Receipt["source"]>;
  readonly isInFiles: boolean;
}

/** The files with read options, if reading them so does give this input. Otherwise the workbook of its tables. */
export async function withSource(draft: Draft, input: Input, open: FileOpener): Promise<Sourced> {
  const files = Object.fromEntries(draft.files.map((file) => [file.content, file]));
  const names = Object.fromEntries(draft.files.map(({ content, name }) => [content, name]));
  for (const options of isAsInFiles(draft) ? optionsToTry(draft) : [])
    if (await givesInput(readOpened(files, options, open), input))
      return {
        input,
        source: { files: names, sha256: fileDigests(files), ...options },
        isInFiles: true,
      };
  return {
    input: await asInWorkbook(input),
    source: { files: { input: TABLES_WORKBOOK }, ...(draft.checked && { duplicates: "separate" }) },
    isInFiles: false,
  };
}

function isAsInFiles({ files, tables, removedAs }: Draft): boolean {
  return (
    files.every(({ isPasted }) => !isPasted) &&
    Object.values(tables).every(
      (table) =>
        !table ||
        (table.given.file !== undefined &&
          (removedAs || table.removed.length === 0) &&
          Object.keys(table.typed).length === 0),
    )
  );
}

/** From the fewest to the most: as guessed, with the roles that the user chose, and with all roles. */
function optionsToTry(draft: Draft): RecordedReadOptions[] {
  const lenient = draft.drops.length > 0 || draft.spellings.some(([, school]) => school === null);
  const hasHidden = Object.values(draft.tables).some(
    (table) =>
      table?.readsHiddenRows ||
      table?.given.hidden?.columns.some((column) => roleOf(table, column)),
  );
  const plain: RecordedReadOptions = {
    ...readOptionsOf(draft),
    ...(lenient && { lenient }),
    ...(draft.checked && { duplicates: "separate" }),
    ...(hasHidden && { hidden: "read" }),
    ...draft.removedAs,
  };
  const tries = [false, true].map((all) => ({ ...plain, ...roleOptions(draft, all) }));
  return [...new Map(tries.map((options) => [JSON.stringify(options), options])).values()];
}

function roleOptions({ tables }: Draft, all: boolean): RecordedReadOptions {
  const columns: Record<string, string> = {};
  const ignore: string[] = [];
  for (const kind of TABLE_KINDS) {
    const table = tables[kind];
    if (!table || table.chosen.length === 0) continue;
    for (const [role, places] of Object.entries(table.roles)) {
      const isSaid = all || places.some((column) => table.chosen.includes(column));
      if (isSaid && !role.startsWith(GRID) && (places.length === 1 || isIdRole(kind, role)))
        columns[role] = places.map((column) => nameOf(table, column)).join("+");
    }
    for (const column of table.chosen)
      if (!roleOf(table, column)) ignore.push(`${kind}:${nameOf(table, column)}`);
  }
  return {
    ...(Object.keys(columns).length > 0 && { columns }),
    ...(ignore.length > 0 && { ignore }),
  };
}

function nameOf({ header }: DraftTable, column: number): string {
  const title = String(header[column]);
  return placesOf(header, title).join() === String(column)
    ? title
    : `column ${columnLetters(column)}`;
}
