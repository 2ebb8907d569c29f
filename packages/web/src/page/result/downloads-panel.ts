import { html, nothing, type TemplateResult } from "lit";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { isChecked } from "../page-element.js";
import { StateElement, state } from "../state.js";
import type { Download } from "../types.js";
import { naming } from "./naming.js";
import { printInstead } from "./print.js";

export class DownloadsPanel extends StateElement {
  private withOtherColumns = true;
  private readonly saving = new Job<void>(this);

  protected override render(): TemplateResult | typeof nothing {
    const { run } = state;
    if (!run) return nothing;
    const button = (kind: Download, isOffered: boolean = true): TemplateResult | typeof nothing =>
      isOffered
        ? html`<button type="button" class=${kind === "xlsx" ? "primary" : ""} @click=${() => this.giveOut(async () => saveAs(T.files[kind][1], await session.result.download(kind, naming(), this.withOtherColumns)))}>${T.files[kind][0]}</button>`
        : nothing;
    const carry = (event: Event): void => {
      this.withOtherColumns = isChecked(event);
    };
    const printLists = (): void =>
      this.giveOut(async () => printInstead(await session.result.classListsToPrint(naming())));
    return html`<div class="downloads controls">
        ${group("allocation", html`${button("xlsx")}${button("csv")}${run.columns.length > 0 ? html`<label class="check"><input type="checkbox" .checked=${this.withOtherColumns} @change=${carry} />${T.downloads.carry}</label>` : nothing}`)}
        ${group("lists", html`${button("classLists")}<button type="button" @click=${printLists}>${T.downloads.print}</button>${button("waitingLists", run.hasWaitingLists)}${button("byHand", run.summary.unplaced > 0)}${button("changes", run.changes !== undefined)}`)}
        ${group("account", html`${button("report")}${button("receipt")}${button("evidence")}<small class="muted">${T.downloads.accountHint}</small>`)}
      </div>
      ${this.saving.status()}`;
  }

  private giveOut(work: () => Promise<void>): void {
    this.saving.run(T.downloads.making, work);
  }
}

function group(name: "allocation" | "lists" | "account", content: TemplateResult): TemplateResult {
  return html`<b id="downloads-${name}">${T.downloads[name]}</b><div class="row" role="group" aria-labelledby="downloads-${name}">${content}</div>`;
}
