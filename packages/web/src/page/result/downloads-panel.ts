import { html, nothing, type TemplateResult } from "lit";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { texts } from "../language.js";
import { isChecked } from "../page-element.js";
import { StateElement, state } from "../state.js";
import type { Download } from "../types.js";
import { naming } from "./naming.js";
import { printInstead } from "./print.js";

type Files = Record<Download, readonly [label: string, name: string]>;

const FILES = texts<Files>(
  {
    xlsx: ["Download for Excel", "allocation.xlsx"],
    csv: ["CSV", "allocation.csv"],
    classLists: ["Class lists", "class-lists.xlsx"],
    waitingLists: ["Waiting lists", "waiting-lists.xlsx"],
    byHand: ["To place by hand", "by-hand.xlsx"],
    changes: ["Changes", "changes.csv"],
    report: ["Report", "report.html"],
    receipt: ["Receipt", "receipt.json"],
    evidence: ["Receipt with its files", "receipt.zip"],
  },
  {
    xlsx: ["Download voor Excel", "indeling.xlsx"],
    csv: ["CSV", "indeling.csv"],
    classLists: ["Klassenlijsten", "klassenlijsten.xlsx"],
    waitingLists: ["Wachtlijsten", "wachtlijsten.xlsx"],
    byHand: ["Handmatig te plaatsen", "handmatig-te-plaatsen.xlsx"],
    changes: ["Wijzigingen", "wijzigingen.csv"],
    report: ["Verslag", "verslag.html"],
    receipt: ["Controlebewijs", "controlebewijs.json"],
    evidence: ["Controlebewijs met bestanden", "controlebewijs.zip"],
  },
);

const T = texts(
  {
    allocation: "Allocation",
    lists: "Lists with names",
    account: "To account for it",
    print: "Print class lists",
    carry: "Include your other columns, such as names",
    accountHint:
      "The report is a printable page for a board. The receipt is for an auditor, and not for families, since it can reveal lottery numbers and places. With its files, which hold everyone's id and list, they can check this result.",
    making: "Making the file…",
  },
  {
    allocation: "Indeling",
    lists: "Lijsten met namen",
    account: "Verantwoording",
    print: "Klassenlijsten afdrukken",
    carry: "Neem uw andere kolommen mee, zoals namen",
    accountHint:
      "Het verslag is een pagina voor het bestuur. Het controlebewijs is voor een controleur en niet voor ouders, want het kan lotnummers en plaatsen verraden. Met de bestanden erbij, waarin ieders nummer en lijst staan, kan die de indeling nagaan.",
    making: "Bestand maken…",
  },
);

export class DownloadsPanel extends StateElement {
  private withOtherColumns = true;
  private readonly saving = new Job<void>(this);

  protected override render(): TemplateResult | typeof nothing {
    const { run } = state;
    if (!run) return nothing;
    const button = (kind: Download, isOffered: boolean = true): TemplateResult | typeof nothing =>
      isOffered
        ? html`<button type="button" class=${kind === "xlsx" ? "primary" : ""} @click=${() => this.giveOut(async () => saveAs(FILES[kind][1], await session.result.download(kind, naming(), this.withOtherColumns)))}>${FILES[kind][0]}</button>`
        : nothing;
    const carry = (event: Event): void => {
      this.withOtherColumns = isChecked(event);
    };
    const printLists = (): void =>
      this.giveOut(async () => printInstead(await session.result.classListsToPrint(naming())));
    return html`<div class="downloads controls">
        ${group("allocation", html`${button("xlsx")}${button("csv")}${run.columns.length > 0 ? html`<label class="check"><input type="checkbox" .checked=${this.withOtherColumns} @change=${carry} />${T.carry}</label>` : nothing}`)}
        ${group("lists", html`${button("classLists")}<button type="button" @click=${printLists}>${T.print}</button>${button("waitingLists", run.hasWaitingLists)}${button("byHand", run.summary.unplaced > 0)}${button("changes", run.changes !== undefined)}`)}
        ${group("account", html`${button("report")}${button("receipt")}${button("evidence")}<small class="muted">${T.accountHint}</small>`)}
      </div>
      ${this.saving.status()}`;
  }

  private giveOut(work: () => Promise<void>): void {
    this.saving.run(T.making, async () => {
      await work();
    });
  }
}

function group(name: "allocation" | "lists" | "account", content: TemplateResult): TemplateResult {
  return html`<b id="downloads-${name}">${T[name]}</b><div class="row" role="group" aria-labelledby="downloads-${name}">${content}</div>`;
}
