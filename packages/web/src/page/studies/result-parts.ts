// What stands around the figures of every study: where they come from, and the downloads.

import type { WriteOptions } from "@schoolmatch/engine/formats";
import type { Warned } from "@schoolmatch/engine/private/problems";
import type { StudyWords } from "@schoolmatch/engine/private/study-reports";
import { sentences, withoutCodes } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { saveAs } from "../engine.js";
import { T, textOf, words } from "../language.js";
import { FIELD_NAMES } from "../method/settings.js";
import { noticeList } from "../notices.js";
import { commandOf } from "./command.js";
import type { Kept, Kind, Origin } from "./types.js";

export function wordsOf({ origin, options }: Kept<Kind>): StudyWords & { isSynthetic: boolean } {
  return {
    ...words().report,
    titles: Object.fromEntries(Object.entries(T.methods).map(([name, [title]]) => [name, title])),
    isSynthetic: origin.isSynthetic,
    origin: sentences(describeOrigin(origin), describeSettings(options)),
  };
}

function describeOrigin({ source, files, isSynthetic }: Origin): string {
  return source === "files" && isSynthetic
    ? T.outcome.example
    : T.outcome[source](words().list(files));
}

function describeSettings(options: object): string | undefined {
  const settings = FIELD_NAMES.flatMap((name) => {
    const value: unknown = options[name as keyof typeof options];
    if (value === undefined || name === "seed") return [];
    const [label, hint] = T.fields[name];
    const shown =
      typeof value === "number"
        ? words().report.count(value)
        : textOf<Record<string, string>>(T.menus, name)?.[String(value)];
    // A tick box has no hint, and its label says it all.
    return hint === undefined ? label : `${label}: ${shown ?? value}`;
  });
  return settings.length > 0 ? `${settings.join(". ")}.` : undefined;
}

/** A study's result, on the page and in its files. */
export interface Shown {
  readonly headline?: string;
  readonly lead: string;
  readonly warned: Warned;
  readonly figures: unknown;
  readonly caveats: string;
  report(): string;
  csv(options: WriteOptions): string;
  /** As the command prints it. */
  readonly json: object;
  readonly moreButtons?: TemplateResult | false;
}

export function framed(kept: Kept<Kind>, shown: Shown): TemplateResult {
  const { origin, isSynthetic } = wordsOf(kept);
  return html`${shown.headline ? html`<p class="headline"><b>${shown.headline}</b></p>` : nothing}
    <p class="lead">${isSynthetic ? html`<span class="tag second">${T.outcome.synthetic}</span> ` : nothing}${sentences(origin, shown.lead)}</p>
    ${noticeList(words().notices(shown.warned))} ${shown.figures}
    <p class="aside caveats">${shown.caveats}</p>`;
}

export function csvOptions(): WriteOptions {
  return { csvSeparator: words().csvSeparator };
}

export function downloads(name: string, { report, csv, json, moreButtons }: Shown): TemplateResult {
  return html`<div class="row controls" role="group" aria-label=${T.outcome.downloads}>
    <button type="button" @click=${() => saveAs(`${name}.html`, report())}>${T.outcome.report}</button>
    <button type="button" @click=${() => saveAs(`${name}.csv`, csv(csvOptions()))}>CSV</button>
    <button type="button" @click=${() => saveAs(`${name}.json`, `${JSON.stringify(json, withoutCodes, 2)}\n`)}>JSON</button>
    ${moreButtons || nothing}
  </div>`;
}

/** A study that was stopped has no command. */
export function commands(kind: Kind, all: readonly Kept<Kind>[]): TemplateResult | typeof nothing {
  const complete = all.filter(({ isComplete }) => isComplete);
  if (complete.length === 0) return nothing;
  return html`<details class="controls">
    <summary>${T.outcome.command}</summary>
    ${complete.map((kept) => html`<pre class="command">${commandOf(kind, kept)}</pre>`)}
    ${complete[0].origin.source === "files" ? html`<p class="aside">${T.outcome.workbook}</p>` : nothing}
  </details>`;
}
