import { FOUND_SCHOOLS, withSpelling } from "@schoolmatch/engine/private/editing";
import type { Location } from "@schoolmatch/engine/private/problems";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { T, words } from "../language.js";
import { button, type Desk } from "./controls.js";
import type { Finding } from "./findings.js";
import { COLUMN_FIXES } from "./fixes/columns.js";
import { DOUBLE_FIXES } from "./fixes/doubles.js";
import type { Fix } from "./fixes/fix.js";
import { HIDDEN_FIXES, skipHiddenSheets } from "./fixes/hidden.js";
import { ROW_FIXES, suggestionsIn } from "./fixes/rows.js";

const FIXES = { ...COLUMN_FIXES, ...DOUBLE_FIXES, ...HIDDEN_FIXES, ...ROW_FIXES };

/** A table that no file gave goes by its heading, and the engine names a sheet in English. */
function tableName(label: string): string {
  if (label === FOUND_SCHOOLS || label === "students") return T.input.contents[label];
  return label.replace(', sheet "', `, ${T.table.sheet.toLowerCase()} "`);
}

export function withTableNames<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value), (key, text) =>
    key === "file" ? tableName(text) : text,
  );
}

export function noticeOf({ code, params, text = "" }: Finding): { text: string; weight: string } {
  return words().notices({ warnings: [text], warningCodes: [withTableNames({ code, params })] })[0];
}

/** The rows to look at. That of a repeated id includes the first. */
function rowsOf({ indexes, each, table }: Finding, { draft }: Desk): number[] {
  const { label, firstRow = 1 } = (table && draft.tables[table]?.given) || {};
  const firsts = each.flatMap(({ first }) => {
    const { file = label, row } = (first ?? {}) as Location;
    return row !== undefined && file === label ? row - firstRow : [];
  });
  return [...new Set([...firsts, ...indexes])];
}

function ways(finding: Finding, desk: Desk): (TemplateResult | false)[] {
  const { table: kind, indexes } = finding;
  const table = kind && desk.draft.tables[kind];
  if (!kind || !table) return [];
  if (indexes.length === 0) return [button(T.fixes.showTable, () => desk.show(kind))];
  const rows = rowsOf(finding, desk);
  return [
    button(T.fixes.editRow(indexes[0] + table.given.firstRow), () => desk.edit(kind, indexes[0])),
    rows.length > 1 && button(T.fixes.showRows(rows.length), () => desk.show(kind, rows)),
  ];
}

function fixFor(finding: Finding, desk: Desk): Fix {
  const { table: kind, code } = finding;
  const edited = kind && desk.draft.tables[kind];
  if (code === "hidden-priorities") return skipHiddenSheets(finding, desk);
  return (kind && edited && FIXES[code]?.({ ...finding, desk, kind, edited })) || {};
}

function item(finding: Finding, desk: Desk): TemplateResult {
  const fix = fixFor(finding, desk);
  const problem = finding.problem && words().problem(withTableNames(finding.problem));
  const where = problem && words().location({ file: problem.file, row: problem.row });
  // A finding with rows of its own has told of them.
  const others =
    (finding.params.rows ?? finding.params.count) ? 0 : new Set(finding.indexes).size - 1;
  const controls = [...(fix.controls ?? []), ...ways(finding, desk)].filter(Boolean);
  return html`<li>
    <p>${where ? html`<b>${where}:</b> ` : nothing}${fix.cause ?? problem?.cause ?? noticeOf(finding).text}
      ${others > 0 ? T.fixes.alsoIn(others) : nothing}
      <span class="muted">${fix.remedy ?? problem?.remedy}</span></p>
    ${controls.length > 0 ? html`<div class="fixes">${controls}</div>` : nothing}
  </li>`;
}

/** A button that was just pressed must not turn into one for another finding, under the same finger. */
function keyOf({ code, table, indexes, params }: Finding): string {
  return JSON.stringify([code, table, indexes.slice(0, 2), params]);
}

/** The first `shown`, and a button for the others. */
export function findingList(
  findings: readonly Finding[],
  desk: Desk,
  shown: number,
  showMore: () => void,
): TemplateResult {
  const suggestions = suggestionsIn(findings);
  const acceptAll = (): void =>
    desk.change(
      suggestions.reduce(
        (draft, [typed, school]) => withSpelling(draft, typed, school),
        desk.draft,
      ),
    );
  const hidden = findings.length - shown;
  return html`<ul class="findings">${repeat(findings.slice(0, shown), keyOf, (finding) => item(finding, desk))}</ul>
    ${
      hidden > 0 || suggestions.length > 1
        ? html`<div class="fixes">
          ${hidden > 0 ? button(T.fixes.more(Math.min(hidden, shown)), showMore) : nothing}
          ${suggestions.length > 1 && hidden <= 0 ? button(T.fixes.acceptAll(suggestions.length), acceptAll) : nothing}
        </div>`
        : nothing
    }`;
}
