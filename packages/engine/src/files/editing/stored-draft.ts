// A draft in a project file. It has the cells and each column's role, so a later release that guesses
// otherwise still reads it the same. The files are kept only to tell whether a receipt may name them.

import * as v from "valibot";
import type { Catalogue, Message } from "../../base/message.js";
import { once } from "../../base/once.js";
import { isObject } from "../../base/rule.js";
import { foldName } from "../../base/text.js";
import { FILE_PROBLEMS } from "../../locales/en/messages/file-problems.js";
import { TABLE_PROBLEMS } from "../../locales/en/messages/table-problems.js";
import { WARNINGS } from "../../locales/warnings.js";
import { requireVersion } from "../../model/format-version.js";
import { columnNamed } from "../tables/column-names.js";
import { sharing } from "../tables/same-child.js";
import type { Draft, DraftFile, DraftTable, TableKind } from "./draft.js";
import { DROPPABLE, idAt, keptIndexes, TABLE_KINDS } from "./draft.js";
import { removeRows } from "./edits.js";
import { layoutOf, layoutOfRole } from "./roles.js";

const DRAFT_VERSION = 1;
const MOST_ROWS = 20_000_000;
const BYTES_AT_ONCE = 8192;

const below = (end: number, least: number = 0): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.ltValue(end));
const keyBelow = (end: number): v.GenericSchema<string> =>
  v.custom((key) => v.is(below(end), Number(key)));

const INDEX = below(MOST_ROWS);
const TEXT = v.optional(v.string());
const SWITCH = v.optional(v.boolean());
/** A row is checked as a whole, since there may be millions of cells. */
const ROW = v.custom(
  (row) =>
    Array.isArray(row) && row.every((cell) => typeof cell === "string" || Number.isFinite(cell)),
);
const MESSAGE = v.object({ code: v.string(), params: v.object({}) });
const FIRST_OR_LAST = v.optional(v.picklist(["first", "last"]));

const FILE = v.object({
  name: v.string(),
  content: v.picklist([...TABLE_KINDS, "input"]),
  bytes: v.string(),
  isPasted: SWITCH,
  isLabelled: SWITCH,
  sheets: v.optional(v.record(v.picklist(TABLE_KINDS), v.string())),
});
const GIVEN = v.object({
  label: v.string(),
  file: TEXT,
  name: TEXT,
  encoding: TEXT,
  siblings: v.array(v.string()),
  firstRow: below(2),
  rows: v.array(ROW),
  width: INDEX,
  numbers: v.array(v.tuple([INDEX, INDEX, v.number()])),
  uncalculated: v.array(v.tuple([INDEX, INDEX])),
  hidden: v.optional(v.object({ rows: v.array(INDEX), columns: v.array(INDEX) })),
});
const TABLE = v.object({ given: GIVEN, header: ROW, rowCount: INDEX });
const DRAFT = v.object({
  isExample: v.boolean(),
  files: v.array(FILE),
  fileWarnings: v.array(MESSAGE),
  tables: v.object(v.entriesFromList(TABLE_KINDS, v.optional(TABLE))),
  spellings: v.array(v.tuple([v.string(), v.nullable(v.string())])),
  drops: v.array(v.picklist(DROPPABLE)),
  duplicates: FIRST_OR_LAST,
  removedAs: v.optional(
    v.object({ duplicates: FIRST_OR_LAST, hidden: v.optional(v.literal("skip")) }),
  ),
  ranks: v.optional(v.picklist(["from-1", "from-0", "equal"])),
  scores: v.boolean(),
  checked: v.optional(v.array(v.string())),
});

/** Whether its roles and repairs are of rows and columns that it has. */
function isSound(kind: TableKind, table: DraftTable | undefined): boolean {
  if (!table) return true;
  const { given, header, rowCount } = table;
  const isRole = (role: string): boolean =>
    columnNamed(role, kind) !== undefined || (kind === "students" && !!layoutOfRole(role));
  const columns = v.array(below(header.length));
  const repairs = v.object({
    headerIndex: below(MOST_ROWS, -1),
    roles: v.record(v.pipe(v.string(), v.check(isRole)), v.pipe(columns, v.nonEmpty())),
    chosen: columns,
    doubt: v.optional(MESSAGE),
    separator: v.optional(v.pipe(v.string(), v.nonEmpty())),
    tick: TEXT,
    pattern: TEXT,
    typed: v.record(keyBelow(rowCount), v.record(keyBelow(header.length), v.string())),
    removed: v.array(below(rowCount)),
    readsHiddenRows: SWITCH,
  });
  return given.width <= header.length && given.rows.length <= rowCount && v.is(repairs, table);
}

/** The result survives JSON. */
export function toStored(draft: Draft): unknown {
  const files = draft.files.map((file) => ({ ...file, bytes: toBase64(file.bytes) }));
  return { version: DRAFT_VERSION, ...draft, files };
}

/** Undefined if it is damaged. A later version is refused. */
export function fromStored(stored: unknown, file: string): Draft | undefined {
  if (!isObject(stored)) return undefined;
  const { version, ...whole } = stored as unknown as StoredDraft & { version: unknown };
  if (version !== undefined) requireVersion(version, DRAFT_VERSION, { file });
  if (version === undefined || !v.is(DRAFT, whole as unknown)) return undefined;
  if (!TABLE_KINDS.every((kind) => isSound(kind, whole.tables[kind]))) return undefined;
  const draft = withDuplicatesRemoved(whole);
  const tables = TABLE_KINDS.map((kind) => {
    const table = draft.tables[kind];
    const isKnown = table?.doubt && canWord({ ...FILE_PROBLEMS, ...TABLE_PROBLEMS }, table.doubt);
    return [kind, table && { ...table, doubt: isKnown ? table.doubt : undefined }];
  });
  try {
    return {
      ...draft,
      files: draft.files.map(
        (one): DraftFile => ({ ...one, bytes: fromBase64(String(one.bytes)) }),
      ),
      fileWarnings: draft.fileWarnings.filter((warning) => canWord(WARNINGS, warning)),
      tables: Object.fromEntries(tables),
    };
  } catch {
    return undefined;
  }
}

/** A project of 0.2.0 may say that the first or last row with each id counts, without removing the others. */
type StoredDraft = Draft & { readonly duplicates?: "first" | "last" };

function withDuplicatesRemoved({ duplicates, ...draft }: StoredDraft): Draft {
  const { students } = draft.tables;
  if (!duplicates || !students || layoutOf(students) === "long") return draft;
  const sets = sharing(keptIndexes(students), (index) => foldName(idAt(students, index)));
  const gone = sets.flatMap((set) => (duplicates === "first" ? set.slice(1) : set.slice(0, -1)));
  return { ...removeRows(draft, "students", gone), removedAs: { duplicates } };
}

/** A message that a later release has dropped or changed must not keep a project from opening. */
function canWord(catalogue: Catalogue<unknown>, { code, params }: Message): boolean {
  try {
    return Object.hasOwn(catalogue, code) && Boolean(catalogue[code](params as never));
  } catch {
    return false;
  }
}

const toBase64 = /* @__PURE__ */ once((bytes: Uint8Array): string => {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    parts.push(String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE)));
  return btoa(parts.join(""));
});

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
