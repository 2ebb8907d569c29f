/// <reference path="./saxen.d.ts" />
// What SheetJS does not tell of an .xlsx sheet: its hidden columns, and which rows a filter may have hidden.
import { strFromU8, type Unzipped } from "fflate";
import { type Attributes, Parser } from "saxen";

type Span = readonly [first: number, last: number];
/** An element's name and those of its ancestors, nearest first and without prefixes. */
type Visitor = (names: readonly string[], attributes: () => Attributes) => void;

/** Counted from 0. */
export interface Hiding {
  readonly columns: Span[];
  readonly filtered: Span[];
}

const WORKBOOK = /(?:^|\/)workbook\.xml$/;

/** For each sheet, in the workbook's order. */
export function hidingIn(parts: Unzipped): Hiding[] {
  const workbook = Object.keys(parts).find((path) => WORKBOOK.test(path)) ?? "";
  const sheets = linksOf(parts, workbook);
  const hidings: Hiding[] = [];
  forEachElement(parts, workbook, ([name], attributes) => {
    if (name !== "sheet") return;
    const id = Object.entries(attributes()).find(([key]) => key.endsWith(":id"))?.[1];
    hidings.push(hidingOf(parts, sheets.get(id) ?? ""));
  });
  return hidings;
}

function hidingOf(parts: Unzipped, sheet: string): Hiding {
  const hiding: Hiding = { columns: [], filtered: [] };
  let range: number[] = [];
  const visit: Visitor = (names, attributes) => {
    if (names[0] === "col") {
      const { hidden, width, min, max } = attributes();
      if (hidden === "1" || hidden === "true" || width === "0")
        hiding.columns.push([Number(min) - 1, Number(max) - 1]);
    }
    if (names[0] === "autoFilter") range = attributes().ref?.match(/\d+/g)?.map(Number) ?? [];
    // A filter that only shows its buttons has no element inside its columns, and that of a saved view hides nothing now.
    if (names[1] === "filterColumn" && !names.includes("customSheetViews") && range.length > 1)
      hiding.filtered.push([range[0], range[1] - 1]);
  };
  // The export of a form is a table, which has its filter in a part of its own.
  const tables = [...linksOf(parts, sheet).values()].filter((path) => path.includes("tables/"));
  for (const path of [sheet, ...tables]) forEachElement(parts, path, visit);
  return hiding;
}

/** The paths that a part links to, by their ids. */
function linksOf(parts: Unzipped, path: string): Map<string | undefined, string> {
  const links = new Map<string | undefined, string>();
  forEachElement(parts, path.replace(/[^/]*$/, "_rels/$&.rels"), (_, attributes) => {
    const { Id, Target, TargetMode } = attributes();
    if (Target && TargetMode !== "External")
      links.set(Id, decodeURI(new URL(Target, `zip:/${path}`).pathname.slice(1)));
  });
  return links;
}

function forEachElement(parts: Unzipped, path: string, visit: Visitor): void {
  if (!Object.hasOwn(parts, path)) return;
  const names: string[] = [];
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => {
    names.unshift(name.slice(name.indexOf(":") + 1));
    visit(names, attributes);
  });
  parser.on("closeTag", () => names.shift());
  parser.parse(strFromU8(parts[path]));
}
