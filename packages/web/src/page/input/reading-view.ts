// What was made of the tables: problems, warnings, notes, and the repairs that hold for all rows.

import type { Draft } from "@schoolmatch/engine/private/editing";
import {
  nameColumnsOf,
  roleOf,
  TABLE_KINDS,
  withoutSpelling,
} from "@schoolmatch/engine/private/editing";
import { quote } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { T, words } from "../language.js";
import { button, type Desk } from "./controls.js";
import { noticeOf, withTableNames } from "./finding-list.js";
import type { Finding, Outcome } from "./findings.js";

export function unusedColumns({ tables }: Draft): TemplateResult[] {
  return TABLE_KINDS.flatMap((kind) => {
    const table = tables[kind];
    if (!table) return [];
    const names = kind === "students" ? nameColumnsOf(table) : [];
    const unused = [...table.header.keys()].filter(
      (column) => table.header[column] !== "" && !roleOf(table, column) && !names.includes(column),
    );
    const titles = (columns: number[]): string =>
      words().list(columns.map((column) => quote(table.header[column])));
    const sentences = [
      unused.length > 0 && T.input.unused(T.input.contents[kind], titles(unused)),
      names.length > 0 && T.input.namesFrom(titles(names)),
    ].filter(Boolean);
    return sentences.length > 0 ? html`<p class="muted unused">${sentences.join(" ")}</p>` : [];
  });
}

type Lister = (findings: readonly Finding[]) => TemplateResult;

/** While there are problems, these warnings are often only their echo. */
const CAN_WAIT = ["gaps-closed", "empty-lists", "wish-for-nobody"];
/** Here these happen only because the user asked for them. */
const ASKED_FOR = ["choice-dropped", "list-cut"];

function isNote(finding: Finding): boolean {
  return ASKED_FOR.includes(finding.code) || noticeOf(finding).weight === "note";
}

export function callouts({ problems, warnings }: Outcome, list: Lister): TemplateResult {
  const toCheck = warnings.filter(
    (one) => !isNote(one) && !(problems.length > 0 && CAN_WAIT.includes(one.code)),
  );
  return html`${problems.length > 0 ? html`<div class="callout problem">${list(problems)}</div>` : nothing}
    ${toCheck.length > 0 ? html`<div class="callout warning"><h3>${T.input.toCheck(toCheck.length)}</h3>${list(toCheck)}</div>` : nothing}`;
}

export function notes({ warnings, understood }: Outcome, desk: Desk, list: Lister): TemplateResult {
  const found = warnings.filter(isNote);
  const sentences = understood ? words().understood(withTableNames(understood)) : [];
  const repairs = repairItems(desk);
  const counts = [
    found.length > 0 && T.input.noteCount(found.length),
    repairs.length > 0 && T.input.repairs(repairs.length),
  ];
  return html`<details class="part">
    <summary><b>${T.input.notes}</b> <span class="muted">${counts.filter(Boolean).join(", ")}</span></summary>
    ${sentences.map((sentence) => html`<p class="muted unused">${sentence}</p>`)}
    ${found.length > 0 ? list(found) : nothing}
    ${repairs.length > 0 ? html`<h3>${T.input.repairs(repairs.length)}</h3><ul class="repairs">${repairs}</ul>` : nothing}
  </details>`;
}

function repairItems({ draft, change }: Desk): TemplateResult[] {
  const repairs: (readonly [text: string, without: () => Draft])[] = [
    ...draft.spellings.map(
      ([typed, school]) =>
        [
          school === null ? T.input.dropped(typed) : T.input.means(typed, school),
          () => withoutSpelling(draft, typed),
        ] as const,
    ),
    ...draft.drops.map(
      (code) =>
        [
          T.input.drops[code],
          () => ({ ...draft, drops: draft.drops.filter((other) => other !== code) }),
        ] as const,
    ),
  ];
  if (draft.ranks)
    repairs.push([T.fixes.ranks[draft.ranks], () => ({ ...draft, ranks: undefined })]);
  if (draft.checked)
    repairs.push([
      T.doubles.checked(draft.checked.length),
      () => ({ ...draft, checked: undefined }),
    ]);
  return repairs.map(
    ([text, without]) =>
      html`<li><span>${text}</span>${button(T.input.takeBack, () => change(without()), `${T.input.takeBack}: ${text}`)}</li>`,
  );
}
