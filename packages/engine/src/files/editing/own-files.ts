// Files that schoolmatch wrote itself, and that are no input.

import { LOCALES } from "../../locales/index.js";
import { RECEIPT_FORMAT } from "../../tasks/receipt/receipt.js";
import { unpackEvidence } from "../evidence.js";
import type { FileOpener } from "../sheets/open.js";
import { isBlank, type Sheet } from "../sheets/sheet.js";
import type { InputFile } from "../types.js";

export interface OwnFile {
  /** A `list` is any list, letter or report of an allocation. */
  readonly kind: "project" | "receipt" | "allocation" | "list";
  /** A long list in which everyone has one choice looks the same, and those to place by hand may get a second round. */
  readonly mayBeList: boolean;
}

const FORMATS: ReadonlyMap<unknown, OwnFile["kind"]> = new Map([
  ["schoolmatch-project", "project"],
  [RECEIPT_FORMAT, "receipt"],
  ["schoolmatch-allocation", "allocation"],
]);
const FRONT_BYTES = 4096;
/** How our letters and reports begin. */
const OWN_PAGE = /^<!doctype html>.{0,250}content="default-src 'none'; style-src 'unsafe-inline'"/s;

export async function recogniseOwnFile(
  file: InputFile,
  open: FileOpener,
): Promise<OwnFile | undefined> {
  const front = new TextDecoder().decode(file.bytes.subarray(0, FRONT_BYTES));
  if (OWN_PAGE.test(front)) return { kind: "list", mayBeList: false };
  const kind = FORMATS.get(formatOf(front, file.bytes));
  if (kind) return { kind, mayBeList: false };
  if (unpackEvidence(file)) return { kind: "receipt", mayBeList: false };
  const sheets = await open(file, () => {});
  if (sheets.some(isResultList)) return { kind: "list", mayBeList: false };
  if (sheets.some(isByHandList)) return { kind: "list", mayBeList: true };
  const placed = sheets.find(
    ({ head: [header = []] }) => header.slice(0, 3).join() === "student,school,rank",
  );
  if (!placed) return undefined;
  if (sheets.some(({ head }) => head[0]?.join() === "measure,value"))
    return { kind: "allocation", mayBeList: false };
  return isOnlyTable(placed, sheets) ? allocationIn(placed) : undefined;
}

/** We write it first, which also tells what a file was that is cut off. Another program may have moved it. */
function formatOf(front: string, bytes: Uint8Array): unknown {
  if (!/^\s*\{/.test(front)) return undefined;
  const first = /^\s*\{\s*"format"\s*:\s*"([\w-]+)"/.exec(front)?.[1];
  try {
    return first ?? JSON.parse(new TextDecoder().decode(bytes)).format;
  } catch {
    return undefined;
  }
}

function isResultList({ head: [header = []] }: Sheet): boolean {
  return (
    header.join() === "school,place,student,rank,lottery" ||
    LOCALES.some(({ changes: { headers } }) =>
      [headers.kind, headers.from, headers.to, headers.reason].every((one) => header.includes(one)),
    ) ||
    LOCALES.some(
      ({ lists: { school, number, place, choice } }) =>
        header[0] === school &&
        [number, place].includes(String(header[1])) &&
        header.includes(choice),
    )
  );
}

function isByHandList({ head: [header = []] }: Sheet): boolean {
  return LOCALES.some(({ lists }) => header.at(-1) === lists.withSeat);
}

function isOnlyTable(sheet: Sheet, sheets: readonly Sheet[]): boolean {
  return sheets.every((other) => other === sheet || !other.name || other.head.every(isBlank));
}

/** In a long list students come back; in an allocation each has one row. */
function allocationIn(sheet: Sheet): OwnFile | undefined {
  const students = new Set<unknown>();
  let [rows, mayBeList] = [0, true];
  sheet.forEachRow((row, index) => {
    if (index === 0 || isBlank(row)) return;
    rows++;
    students.add(row[0]);
    mayBeList &&= String(row[2]) === "1";
  });
  return rows > 0 && students.size === rows ? { kind: "allocation", mayBeList } : undefined;
}
