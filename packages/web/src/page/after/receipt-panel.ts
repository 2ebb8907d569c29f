import type { Receipt } from "@schoolmatch/engine";
import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { settingsOf } from "../method/settings.js";
import { change, StateElement, state } from "../state.js";
import type { Checked, RunView } from "../types.js";
import { givenFile } from "./given-file.js";

/** It checks whenever its files or the input change. */
export class ReceiptPanel extends StateElement {
  private readonly checking = new Job<Checked>(this);
  private readonly opening = new Job<RunView | undefined>(this);
  private checkedWith: readonly unknown[] = [];

  protected override willUpdate(): void {
    const { toCheck, facts, draft } = state;
    const now = [toCheck, facts, draft?.files];
    if (now.every((part, index) => part === this.checkedWith[index])) return;
    // A match stays true, and running it again after every edit would hold up the worker.
    const { verdict, mayOpen } = this.checking.value ?? {};
    const isSettled =
      toCheck === this.checkedWith[0] && verdict === "matches" && !mayOpen && this.checkedWith[1];
    this.checkedWith = now;
    if (isSettled) return;
    this.checking.clear();
    const originals = Object.fromEntries(
      (draft?.files ?? []).map(({ content, name, bytes }) => [content, { name, bytes }]),
    );
    if (toCheck.receipt)
      this.checking.run(T.receipt.working, () => session.check(toCheck, originals));
  }

  protected override render(): TemplateResult {
    const { value } = this.checking;
    return html`<details class="card controls" ?open=${state.toCheck.receipt !== undefined}>
      <summary>${T.receipt.title}</summary>
      <p class="muted">${T.receipt.lead}</p>
      ${givenFile("toCheck", "receipt", T.receipt.receipt)} ${givenFile("toCheck", "allocation", T.receipt.allocation)}
      <details><summary>${T.receipt.ofUpdate}</summary>${givenFile("toCheck", "start", T.receipt.start)}${givenFile("toCheck", "waitingLists", T.receipt.waitingLists)}</details>
      ${this.checking.status()}
      <div role="status">${value ? verdictOf(value) : nothing}</div>
      ${value?.mayOpen && state.facts ? html`<div class="row"><button type="button" @click=${() => this.open(value.receipt)}>${T.receipt.open}</button></div>` : nothing}
      ${this.opening.status()}
    </details>`;
  }

  private async open(receipt: Receipt): Promise<void> {
    if (state.run && !confirm(T.confirmReplace)) return;
    const run = await this.opening.run(T.receipt.working, () => session.openChecked());
    const settings = { ...state.settings, ...settingsOf(receipt) };
    if (run) change({ run, settings, toCheck: {}, published: {} });
  }
}

function verdictOf({
  verdict,
  findings,
  findingCodes,
  receipt,
  hasAllocation,
}: Checked): TemplateResult {
  if (verdict === "matches")
    return html`<p class="verdict"><b>${T.receipt.matches}</b> ${T.receipt.gives(receipt)} ${hasAllocation ? T.receipt.sameAllocation : ""}</p>`;
  return html`<div class="warning">
    <b>${T.receipt[verdict]}</b>
    <ul>${findings.map((text, index) => html`<li>${words().finding(findingCodes?.[index], text)}</li>`)}</ul>
  </div>`;
}
