import type { Receipt } from "@schoolmatch/engine";
import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { settingsOf } from "../method/settings.js";
import { change, StateElement, state } from "../state.js";
import type { Checked, RunView } from "../types.js";
import { fileSlot } from "./file-slot.js";

const T = texts(
  {
    title: "Check a receipt",
    lead: "The allocation is made again from the receipt, with the schools and students of step 1, or with those in the receipt's zip.",
    receipt: "Choose a receipt",
    allocation: "Choose an allocation to compare",
    ofUpdate: "For the receipt of an update",
    start: "Choose the allocation before it",
    waitingLists: "Choose the waiting lists before it",
    working: "Making the allocation again…",
    matches: "The receipt matches.",
    differs: "The receipt does not match.",
    inconclusive: "There is no verdict.",
    gives: ({ method, seed }: Receipt) =>
      `${method} with seed ${seed} gives the recorded allocation from the recorded input.`,
    sameAllocation: "The allocation that you gave is that one.",
    open: "Open this result",
    confirm: "This takes the place of the result above. Go on?",
  },
  {
    title: "Een controlebewijs nagaan",
    lead: "De indeling wordt opnieuw gemaakt volgens het controlebewijs, met de scholen en leerlingen van stap 1, of met die in het zipbestand van het bewijs.",
    receipt: "Kies een controlebewijs",
    allocation: "Kies een indeling om te vergelijken",
    ofUpdate: "Bij een bijgewerkte indeling",
    start: "Kies de indeling van daarvoor",
    waitingLists: "Kies de wachtlijsten van daarvoor",
    working: "De indeling opnieuw maken…",
    matches: "Het controlebewijs klopt.",
    differs: "Het controlebewijs klopt niet.",
    inconclusive: "Er is geen oordeel mogelijk.",
    gives: ({ method, seed }: Receipt) =>
      `${method} met startcode ${seed} geeft met de vastgelegde gegevens de vastgelegde indeling.`,
    sameAllocation: "De indeling die u hebt gekozen, is die indeling.",
    open: "Open dit resultaat",
    confirm: "Dit vervangt het resultaat hierboven. Doorgaan?",
  },
);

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
    if (toCheck.receipt) this.checking.run(T.working, () => session.check(toCheck, originals));
  }

  protected override render(): TemplateResult {
    const { value } = this.checking;
    return html`<details class="card controls" ?open=${state.toCheck.receipt !== undefined}>
      <summary>${T.title}</summary>
      <p class="muted">${T.lead}</p>
      ${fileSlot("toCheck", "receipt", T.receipt)} ${fileSlot("toCheck", "allocation", T.allocation)}
      <details><summary>${T.ofUpdate}</summary>${fileSlot("toCheck", "start", T.start)}${fileSlot("toCheck", "waitingLists", T.waitingLists)}</details>
      ${this.checking.status()}
      <div role="status">${value ? verdictOf(value) : nothing}</div>
      ${value?.mayOpen && state.facts ? html`<div class="row"><button type="button" @click=${() => this.open(value.receipt)}>${T.open}</button></div>` : nothing}
      ${this.opening.status()}
    </details>`;
  }

  private async open(receipt: Receipt): Promise<void> {
    if (state.run && !confirm(T.confirm)) return;
    const run = await this.opening.run(T.working, () => session.openChecked());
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
    return html`<p class="verdict"><b>${T.matches}</b> ${T.gives(receipt)} ${hasAllocation ? T.sameAllocation : ""}</p>`;
  return html`<div class="warning">
    <b>${T[verdict]}</b>
    <ul>${findings.map((text, index) => html`<li>${words().finding(findingCodes?.[index], text)}</li>`)}</ul>
  </div>`;
}
