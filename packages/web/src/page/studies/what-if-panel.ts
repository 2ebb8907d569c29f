import type { SimulateOptions } from "@schoolmatch/engine";
import { refuse } from "@schoolmatch/engine/private/problems";
import {
  simulationCaveats,
  simulationsCsv,
  together,
  whatIfsByLevel,
  whatIfsFigures,
  whatIfsPage,
} from "@schoolmatch/engine/private/study-reports";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { T, words } from "../language.js";
import { pageProblem } from "../problems.js";
import { state } from "../state.js";
import { ByLevel } from "./by-level.js";
import { numberField } from "./controls.js";
import { chosenPlan, planOf, whatIfOf } from "./plan.js";
import { nameField, planFields } from "./plan-fields.js";
import { wordsOf } from "./result-parts.js";
import { changeStudies } from "./setup.js";
import { StudyPanel } from "./study-panel.js";
import type { Kept, KeptWhatIf, Outline } from "./types.js";

/** In characters. A longer list of changes is folded. */
const LONG_CHANGES = 240;

export class WhatIfPanel extends StudyPanel<"simulation"> {
  protected readonly kind = "simulation";
  protected readonly topic = "whatIf";
  private readonly byLevel = new ByLevel(this);
  /** Of the what-if under way. */
  private name = "";

  protected override fields(outline: Outline): TemplateResult {
    return planFields(outline);
  }

  protected override numbers(outline: Outline): TemplateResult {
    return html`${nameField(outline)}${numberField("runs", outline)}`;
  }

  protected override options(outline: Outline): SimulateOptions {
    return { ...super.options(outline), ...whatIfOf(chosenPlan(outline), outline) };
  }

  protected override begin(outline: Outline): void {
    super.begin(outline);
    const plan = chosenPlan(outline);
    if (Object.keys(whatIfOf(plan, outline)).length === 0)
      refuse(pageProblem({ code: "nothing-changed", params: {} }));
    this.name = plan.name.trim();
  }

  protected override keep(kept: Kept<"simulation">): void {
    const { plan } = state.studies;
    // The next one is another, and should not get the same name unnoticed.
    const isNameUsed = plan?.name.trim() === this.name;
    changeStudies({
      whatIfs: this.keptWith(kept),
      ...(isNameUsed && { plan: { ...plan, name: "" } }),
    });
  }

  /** The what-ifs that can be compared stand together, and the latest of those groups first. */
  protected override results(): unknown {
    const all = this.live ? this.keptWith(this.live) : state.studies.whatIfs;
    const bases = [...new Set(all.toReversed().map(basisOf))];
    return repeat(bases, String, (basis, index) => {
      const group = all
        .filter((kept) => basisOf(kept) === basis)
        .sort((one, other) => one.number - other.number);
      return html`<div class="outcome">${index > 0 ? html`<h3>${T.whatIf.others}</h3>` : nothing}${this.group(group)}</div>`;
    });
  }

  /** The same what-if again takes the place of the earlier one, unless that got further. */
  private keptWith(kept: Kept<"simulation">): KeptWhatIf[] {
    const { whatIfs } = state.studies;
    const keyOf = ({ origin, options }: Kept<"simulation">): string =>
      JSON.stringify([origin.stamp, options]);
    const same = whatIfs.find((other) => keyOf(other) === keyOf(kept));
    const number = same?.number ?? Math.max(0, ...whatIfs.map((other) => other.number)) + 1;
    const furthest = same && same.result.runs > kept.result.runs ? same : kept;
    return [
      ...whatIfs.filter((other) => other !== same),
      { ...furthest, number, name: this.name || (same?.name ?? "") },
    ];
  }

  private group(group: readonly KeptWhatIf[]): TemplateResult {
    const named = group.map((kept) => ({ name: nameOf(kept), simulation: kept.result }));
    const all = together(named);
    const report = wordsOf(group[0]);
    const numberOf = ({ number }: KeptWhatIf): number => number;
    return this.outcome(group, {
      lead: report.simulationLead(all),
      warned: all,
      figures: html`<ul class="kept">${repeat(group, numberOf, (kept) => this.entry(kept))}</ul>
        ${unsafeHTML(whatIfsFigures(named, report).text)}
        ${this.byLevel.render(all, (measure) => whatIfsByLevel(named, measure, report))}`,
      caveats: simulationCaveats(all, report),
      report: () => whatIfsPage(named, report),
      csv: (options) => simulationsCsv(named, report.isSynthetic, options),
      json: named,
    });
  }

  private entry(kept: KeptWhatIf): TemplateResult {
    const name = nameOf(kept);
    const changes = words().report.whatIfChanges(kept.result);
    const toForm = (): void => this.querySelector<HTMLElement>("form :is(select, button)")?.focus();
    const reuse = (): void => {
      changeStudies({ plan: planOf(kept.options, kept.name) });
      this.updateComplete.then(toForm);
    };
    const remove = (): void => {
      changeStudies({
        whatIfs: state.studies.whatIfs.filter((other) => other.number !== kept.number),
      });
      this.querySelector<HTMLElement>(".go button")?.focus();
    };
    const isLive = kept.result === this.live?.result;
    return html`<li>
      <b>${name} ${kept.isComplete || isLive ? nothing : html`<span class="tag second">${T.whatIf.stopped}</span>`}</b>
      ${changes.length > LONG_CHANGES ? html`<details><summary>${T.whatIf.changes}</summary>${changes}</details>` : html`<span>${changes}</span>`}
      ${
        isLive
          ? nothing
          : html`<span class="controls">
        <button type="button" class="link" aria-label="${T.whatIf.reuse}: ${name}" @click=${reuse}>${T.whatIf.reuse}</button>
        <button type="button" class="link" aria-label="${T.remove}: ${name}" @click=${remove}>${T.remove}</button>
      </span>`
      }
    </li>`;
  }
}

function nameOf({ name, number }: KeptWhatIf): string {
  return name || T.whatIf.numbered(number);
}

/** What must be the same for two what-ifs to have the same runs without them. */
function basisOf({ origin, options }: KeptWhatIf): string {
  const own = { methods: undefined, runs: undefined, addSeats: undefined, listLength: undefined };
  return JSON.stringify([origin.stamp, { ...options, ...own }]);
}
