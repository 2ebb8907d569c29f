// What SheetJS does not tell of an .xlsx sheet: its hidden columns, and which rows a filter may have hidden.
import { strFromU8, type Unzipped } from "fflate";

type Span = readonly [first: number, last: number];

/** Counted from 0. */
export interface Hiding {
  readonly columns: Span[];
  readonly filtered: Span[];
}

const WORKBOOK = /(?:^|\/)workbook\.xml$/;
/** A filter that only shows its buttons has no element inside its columns. */
const FILTER =
  /<(?:\w+:)?autoFilter\s([^<>]*)(?<!\/)>(?:\s*<(?:\w+:)?filterColumn\s[^<>]*\/>)*\s*<(?:\w+:)?filterColumn\s[^<>]*(?<!\/)>/;

/** For each sheet, in the workbook's order. */
export function hidingIn(parts: Unzipped): Hiding[] {
  const read = (path = ""): string => (Object.hasOwn(parts, path) ? strFromU8(parts[path]) : "");
  const linksOf = (path = ""): Map<string, string> =>
    new Map(
      elements(read(path.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship").map((link) => [
        attribute(link, "Id"),
        resolve(attribute(link, "Target"), path),
      ]),
    );
  const workbook = Object.keys(parts).find((path) => WORKBOOK.test(path));
  const sheets = linksOf(workbook);
  return elements(read(workbook), "sheet").map((sheet) => {
    const path = sheets.get(attribute(sheet, "\\w+:id"));
    const xml = read(path);
    // The export of a form is a table, which has its filter in a part of its own.
    const tables = [...linksOf(path).values()].filter((target) => target.includes("tables/"));
    // A saved view has a filter too, which hides nothing now.
    const own = xml.replace(/<((?:\w+:)?customSheetViews)>.*<\/\1>/s, "");
    return {
      columns: hiddenColumns(xml),
      filtered: [own, ...tables.map(read)].flatMap(filteredRows),
    };
  });
}

function hiddenColumns(xml: string): Span[] {
  return elements(xml, "col")
    .filter(
      (col) => /^(?:1|true)$/.test(attribute(col, "hidden")) || attribute(col, "width") === "0",
    )
    .map((col) => [Number(attribute(col, "min")) - 1, Number(attribute(col, "max")) - 1]);
}

function filteredRows(xml: string): Span[] {
  const range = attribute(` ${FILTER.exec(xml)?.[1]}`, "ref");
  const [header, last] = (range.match(/\d+/g) ?? []).map(Number);
  return last === undefined ? [] : [[header, last - 1]];
}

function elements(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, "g")) ?? [];
}

function attribute(element: string, name: string): string {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(element)?.[1] ?? "";
}

function resolve(target: string, from: string): string {
  const path = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") path.pop();
    else if (step !== "" && step !== ".") path.push(step);
  }
  return path.join("/");
}
