// A draft in a project file. It has the cells and each column's role, so a later release that guesses
// otherwise still reads it the same. The files are kept only to tell whether a receipt may name them.

import type { Catalogue, Message } from "../../base/message.js";
import { foldName } from "../../base/text.js";
import { WARNINGS } from "../../base/warnings.js";
import { FILE_PROBLEMS } from "../../locales/en/messages/file-problems.js";
import { TABLE_PROBLEMS } from "../../locales/en/messages/table-problems.js";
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

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isSwitch: Check = (value) => typeof value === "boolean";
const isObject: Check = (value) => typeof value === "object" && !!value && !Array.isArray(value);
const isCell: Check = (value) => isText(value) || Number.isFinite(value);
const from =
  (least: number, end: number = MOST_ROWS): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= least && (value as number) < end;
const among =
  (options: readonly unknown[]): Check =>
  (value) =>
    options.includes(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const tuple =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) && checks.every((check, place) => check(value[place]));
const recordOf =
  (isKey: (key: string) => boolean, check: Check): Check =>
  (value) =>
    isObject(value) &&
    Object.entries(value as object).every(([key, one]) => isKey(key) && check(one));
const shape =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value) =>
    isObject(value) &&
    Object.entries(checks).every(([key, check]) => check((value as Record<string, unknown>)[key]));

const isMessage = shape({ code: isText, params: isObject });
const isFile = shape({
  name: isText,
  content: among([...TABLE_KINDS, "input"]),
  bytes: (text) => isText(text) && !/[^A-Za-z\d+/=]/.test(text as string),
  isPasted: optional(isSwitch),
  isLabelled: optional(isSwitch),
  sheets: optional(recordOf(among(TABLE_KINDS), isText)),
});
const isGiven = shape({
  label: isText,
  file: optional(isText),
  name: optional(isText),
  encoding: optional(isText),
  siblings: listOf(isText),
  firstRow: from(0, 2),
  rows: listOf(listOf(isCell)),
  width: from(0),
  numbers: listOf(tuple(from(0), from(0), Number.isFinite)),
  uncalculated: listOf(tuple(from(0), from(0))),
  hidden: optional(shape({ rows: listOf(from(0)), columns: listOf(from(0)) })),
});

function isTable(kind: TableKind): Check {
  const isRole = (role: string): boolean =>
    columnNamed(role, kind) !== undefined || (kind === "students" && !!layoutOfRole(role));
  return (value) => {
    if (!shape({ given: isGiven, header: listOf(isCell), rowCount: from(0) })(value)) return false;
    const { given, header, rowCount } = value as DraftTable;
    const [isRow, isColumn] = [from(0, rowCount), from(0, header.length)];
    const isSound = shape({
      headerIndex: from(-1),
      roles: recordOf(isRole, (some) => listOf(isColumn)(some) && (some as []).length > 0),
      chosen: listOf(isColumn),
      doubt: optional(isMessage),
      separator: optional((text) => isText(text) && text !== ""),
      tick: optional(isText),
      pattern: optional(isText),
      typed: recordOf(
        (index) => isRow(Number(index)),
        recordOf((column) => isColumn(Number(column)), isText),
      ),
      removed: listOf(isRow),
      readsHiddenRows: optional(isSwitch),
    });
    return given.width <= header.length && given.rows.length <= rowCount && isSound(value);
  };
}

const isDraft = shape({
  isExample: isSwitch,
  files: listOf(isFile),
  fileWarnings: listOf(isMessage),
  tables: shape(Object.fromEntries(TABLE_KINDS.map((kind) => [kind, optional(isTable(kind))]))),
  spellings: listOf(tuple(isText, (school) => school === null || isText(school))),
  drops: listOf(among(DROPPABLE)),
  duplicates: optional(among(["first", "last"])),
  removedAs: optional(
    shape({ duplicates: optional(among(["first", "last"])), hidden: optional(among(["skip"])) }),
  ),
  ranks: optional(among(["from-1", "from-0", "equal"])),
  scores: isSwitch,
  checked: optional(listOf(isText)),
});

/** The result survives JSON. */
export function toStored(draft: Draft): unknown {
  const files = draft.files.map((file) => ({ ...file, bytes: toBase64(file.bytes) }));
  return { version: DRAFT_VERSION, ...draft, files };
}

/** Undefined if it is damaged. A later version is refused. */
export function fromStored(stored: unknown, file: string): Draft | undefined {
  if (!isObject(stored)) return undefined;
  const { version, ...whole } = stored as StoredDraft & { version: unknown };
  if (version !== undefined) requireVersion(version, DRAFT_VERSION, { file });
  if (version === undefined || !isDraft(whole)) return undefined;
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

const encoded = new WeakMap<Uint8Array, string>();

function toBase64(bytes: Uint8Array): string {
  const known = encoded.get(bytes);
  if (known !== undefined) return known;
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    parts.push(String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE)));
  const text = btoa(parts.join(""));
  encoded.set(bytes, text);
  return text;
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
