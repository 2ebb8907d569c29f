import type { Unzipped } from "fflate";
import { quote } from "../../../locales/en/messages/phrases.js";
import type { Warn } from "../../../locales/warnings.js";
import { InputError } from "../../../model/input-error.js";
import type { InputFile } from "../../types.js";
import { refuseFile, type Sheet } from "../sheet.js";
import { unpack } from "./archive.js";
import { CellBudget } from "./cell-budget.js";
import { fillMerges } from "./merges.js";
import { shownSheet } from "./shown-sheet.js";
import type { Tab } from "./tab.js";

type Reader = (parts: Unzipped, budget: CellBudget) => Tab[];

/** The visible sheets of an .xlsx or .ods file. Each reader is loaded only for its kind of file. */
export async function openWorkbook(file: InputFile, warn: Warn): Promise<Sheet[]> {
  const parts = await orRefuse(file.name, () => unpack(file));

  const read: Reader =
    "content.xml" in parts
      ? (await import("./ods.js")).odsTabs
      : (await import("./xlsx.js")).xlsxTabs;
  const tabs = await orRefuse(file.name, () => read(parts, new CellBudget(file.name)));
  return visibleSheets(file.name, tabs, warn);
}

function visibleSheets(file: string, tabs: readonly Tab[], warn: Warn): Sheet[] {
  const sheets = tabs.flatMap(({ name, hidden, rows }) => (hidden && rows.length > 0 ? name : []));
  if (sheets.length > 0) warn({ code: "hidden-sheets-skipped", params: { file, sheets } });
  const visible = tabs.filter(({ hidden }) => !hidden);
  if (visible.length === 0) refuseFile(file, { code: "no-visible-sheet", params: {} });
  const budget = new CellBudget(file);
  return visible.map((tab) => {
    fillMerges(tab, budget);
    return shownSheet(tabs.length > 1 ? `${file}, sheet ${quote(tab.name)}` : file, tab);
  });
}

/** The libraries throw all kinds of errors at a damaged file. */
async function orRefuse<Value>(file: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseFile(file, { code: "not-a-workbook", params: {} });
  }
}
