/// <reference path="./saxen.d.ts" />
// SheetJS does not say which sheets and rows of an .ods file are hidden, and makes every repeated cell
// before a limit can be checked. The file holds each cell's text as shown, so an XML parser is enough.
import { strFromU8, type Unzipped } from "fflate";
import { type Attributes, type Decode, Parser } from "saxen";
import type { CellBudget } from "./cell-budget.js";
import { odsContent } from "./ods-cell.js";
import { countIn, OdsTab } from "./ods-tab.js";
import type { Tab } from "./tab.js";

const PREFIXES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ["office", "style", "table", "text"].map((prefix) => [
      `urn:oasis:names:tc:opendocument:xmlns:${prefix}:1.0`,
      prefix,
    ]),
  ),
  "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0": "draw",
  "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0": "calcext",
};
/** Comments, drawings, tracked changes and linked data have paragraphs and cells that are not the sheet's. */
const ASIDE = /^(?:office:annotation$|draw:|table:(?:tracked-changes|dde-links)$)/;
/** One element can stand for any number of spaces. */
const MOST_SPACES = 100;

export function odsTabs(parts: Unzipped, budget: CellBudget): Tab[] {
  const reader = new ContentReader(budget);
  const parser = new Parser();
  parser.ns(PREFIXES);
  parser.on("openTag", (name, attributes, decode) => reader.open(name, attributes, decode));
  parser.on("closeTag", (name) => reader.close(name));
  parser.on("text", (text, decode) => reader.addText(decode(text)));
  parser.on("cdata", (text) => reader.addText(text));
  parser.parse(strFromU8(parts["content.xml"]));
  if (!reader.isSpreadsheet) throw new Error("It is another kind of document.");
  return reader.tabs;
}

class ContentReader {
  readonly tabs: Tab[] = [];
  isSpreadsheet = false;
  /** A sheet is hidden by its style. */
  private readonly hiddenStyles = new Set<string | undefined>();
  private style = "";
  private sheet?: OdsTab;
  private cell: Attributes = {};
  private paragraphs: string[] = [];
  private inParagraph = false;
  private asideDepth = 0;

  constructor(private readonly budget: CellBudget) {}

  open(name: string, attributes: () => Attributes, decode: Decode): void {
    if (this.asideDepth > 0 || ASIDE.test(name)) {
      this.asideDepth++;
      return;
    }
    switch (name) {
      case "office:spreadsheet":
        this.isSpreadsheet = true;
        break;
      case "style:style":
        this.style = attributes()["style:name"] ?? "";
        break;
      case "style:table-properties":
        if (attributes()["table:display"] === "false") this.hiddenStyles.add(this.style);
        break;
      case "table:table":
        this.openSheet(attributes(), decode);
        break;
      case "table:table-column":
        this.sheet?.declareColumns(attributes());
        break;
      case "table:table-row":
        this.sheet?.openRow(attributes());
        break;
      case "table:table-cell":
      case "table:covered-table-cell":
        this.openCell(attributes(), decode);
        break;
      case "text:p":
      case "text:h":
        this.paragraphs.push("");
        this.inParagraph = true;
        break;
      case "text:s":
        this.addText(" ".repeat(Math.min(countIn(attributes()["text:c"]), MOST_SPACES)));
        break;
      case "text:tab":
        this.addText("\t");
        break;
      case "text:line-break":
        this.addText("\n");
    }
  }

  addText(text: string): void {
    if (this.inParagraph && this.asideDepth === 0)
      this.paragraphs[this.paragraphs.length - 1] += text;
  }

  close(name: string): void {
    if (this.asideDepth > 0) this.asideDepth--;
    else if (name === "text:p" || name === "text:h") this.inParagraph = false;
    else if (name === "table:table-row") this.sheet?.closeRow();
    else if (name === "table:covered-table-cell") this.sheet?.addCell(this.cell, "");
    else if (name === "table:table-cell")
      this.sheet?.addCell(this.cell, odsContent(this.cell, this.paragraphs));
  }

  private openSheet(attributes: Attributes, decode: Decode): void {
    const hidden = this.hiddenStyles.has(attributes["table:style-name"]);
    this.sheet = new OdsTab(decode(attributes["table:name"] ?? ""), hidden, this.budget);
    this.tabs.push(this.sheet.tab);
  }

  private openCell(attributes: Attributes, decode: Decode): void {
    const text = attributes["office:string-value"];
    this.cell = text ? { ...attributes, "office:string-value": decode(text) } : attributes;
    this.paragraphs = [];
  }
}
