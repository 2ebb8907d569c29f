// What stands around the figures of every study: where they come from, and the downloads.
import type { MethodName } from "@schoolmatch/engine";
import type { WriteOptions } from "@schoolmatch/engine/formats";
import type { StudyContext } from "@schoolmatch/engine/private/study-reports";
import { sentences, withoutCodes } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { saveAs } from "../engine.js";
import { texts, words } from "../language.js";
import { FIELDS, MENUS } from "../method/field-words.js";
import { METHOD_WORDS } from "../method/method-words.js";
import { FIELD_NAMES } from "../method/settings.js";
import { commandOf } from "./command.js";
import type { Kept, Kind, Origin } from "./types.js";

const T = texts(
  {
    amsterdam: () => "A city with Amsterdam's totals of 2025.",
    paper: () => "The test of the 2016 paper.",
    demand: (files: string) => `Fitted to ${files}.`,
    files: () => "Your own files.",
    example: "The example city.",
    synthetic: "Synthetic lists",
    downloads: "Downloads",
    report: "Download the report",
    command: "The same with the command",
    workbook: "“Download the tables”, under Allocate, gives that workbook.",
  },
  {
    amsterdam: () => "Een stad met de Amsterdamse totalen van 2025.",
    paper: () => "De proef uit het artikel van 2016.",
    demand: (files: string) => `Afgestemd op ${files}.`,
    files: () => "Uw eigen bestanden.",
    example: "De voorbeeldstad.",
    synthetic: "Fictieve lijsten",
    downloads: "Downloads",
    report: "Download het verslag",
    command: "Hetzelfde op de opdrachtregel",
    workbook: "Die werkmap krijgt u met ‘Tabellen downloaden’, onder Indelen.",
  },
);

export function contextOf({
  origin,
  options,
}: Kept<Kind>): StudyContext & { isSynthetic: boolean } {
  const names = Object.keys(METHOD_WORDS) as MethodName[];
  return {
    titles: Object.fromEntries(names.map((name) => [name, METHOD_WORDS[name][0]])),
    isSynthetic: origin.isSynthetic,
    origin: sentences(describeOrigin(origin), describeSettings(options)),
  };
}

function describeOrigin({ source, files, isSynthetic }: Origin): string {
  return source === "files" && isSynthetic ? T.example : T[source](words().list(files));
}

function describeSettings(options: object): string | undefined {
  const settings = FIELD_NAMES.flatMap((name) => {
    const value: unknown = options[name as keyof typeof options];
    if (value === undefined || name === "seed") return [];
    const [label, hint] = FIELDS[name];
    const shown =
      typeof value === "number" ? words().report.count(value) : MENUS[name]?.[String(value)];
    // A tick box has no hint, and its label says it all.
    return hint === undefined ? label : `${label}: ${shown ?? value}`;
  });
  return settings.length > 0 ? `${settings.join(". ")}.` : undefined;
}

export function lead(kept: Kept<Kind>, text: string): TemplateResult {
  const { origin, isSynthetic } = contextOf(kept);
  return html`<p class="lead">${isSynthetic ? html`<span class="tag second">${T.synthetic}</span> ` : nothing}${sentences(origin, text)}</p>`;
}

export function csvOptions(): WriteOptions {
  return { csvSeparator: words().csvSeparator };
}

export interface Downloads {
  /** Of the files, without the ending. */
  readonly name: string;
  report(): string;
  csv(options: WriteOptions): string;
  /** As the command prints it. */
  readonly json: object;
}

export function downloads(
  { name, report, csv, json }: Downloads,
  more: unknown = nothing,
): TemplateResult {
  return html`<div class="row controls" role="group" aria-label=${T.downloads}>
    <button type="button" @click=${() => saveAs(`${name}.html`, report())}>${T.report}</button>
    <button type="button" @click=${() => saveAs(`${name}.csv`, csv(csvOptions()))}>CSV</button>
    <button type="button" @click=${() => saveAs(`${name}.json`, `${JSON.stringify(json, withoutCodes, 2)}\n`)}>JSON</button>
    ${more}
  </div>`;
}

/** They must share their origin. A study that was stopped has no command. */
export function commands(kind: Kind, all: readonly Kept<Kind>[]): TemplateResult | typeof nothing {
  const complete = all.filter(({ isComplete }) => isComplete);
  if (complete.length === 0) return nothing;
  return html`<details class="controls">
    <summary>${T.command}</summary>
    ${complete.map((kept) => html`<pre class="command">${commandOf(kind, kept)}</pre>`)}
    ${complete[0].origin.source === "files" ? html`<p class="aside">${T.workbook}</p>` : nothing}
  </details>`;
}
