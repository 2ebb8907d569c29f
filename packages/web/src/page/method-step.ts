import type { AllocateOptions, MethodInfo, MethodName } from "@schoolmatch/engine";
import type { OptionTable } from "@schoolmatch/engine/private/options";
import { ALLOCATE_OPTIONS } from "@schoolmatch/engine/private/options";
import {
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { session } from "./engine.js";
import { Job } from "./job.js";
import { MAIN_METHODS, METHOD_WORDS, OBJECTIVES } from "./method-words.js";
import { PageElement } from "./page-element.js";
import type { Overview, RunView } from "./types.js";

/** Emits `result` after each run. */
export class MethodStep extends PageElement {
  static override properties: PropertyDeclarations = {
    overview: { attribute: false },
    methods: { state: true },
    method: { state: true },
  };

  overview: Overview | null = null;
  private methods: readonly MethodInfo[] = [];
  private method: MethodName = ALLOCATE_OPTIONS.method.default;
  private readonly running = new Job<RunView>(this);

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    this.methods = await session.methods();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("overview")) return;
    this.running.clear();
    if (this.overview?.unkept[this.method]) this.method = ALLOCATE_OPTIONS.method.default;
  }

  protected override render(): TemplateResult {
    return html`<section class="card" aria-labelledby="step-2">
      <h2 id="step-2"><span class="number ${this.overview ? "" : "waiting"}">2</span>Method and wishes</h2>
      ${this.overview ? this.form(this.overview) : html`<p class="muted">Once your files are read, you choose here how the seats are given out.</p>`}
    </section>`;
  }

  private form(overview: Overview): TemplateResult {
    const cards = (main: boolean): TemplateResult[] =>
      this.methods
        .filter(({ name }) => MAIN_METHODS.includes(name) === main)
        .map((info) => this.methodCard(info, overview.unkept[info.name]));
    const busy = this.running.step !== undefined;
    return html`<form @submit=${this.submit}>
      ${overview.rules ? html`<p class="muted">Your files have admission rules: ${overview.rules}. Every method that you can choose keeps them.</p>` : nothing}
      <fieldset>
        <legend class="unseen">Method</legend>
        <div class="choices">${cards(true)}</div>
        <details><summary>More methods</summary><div class="choices">${cards(false)}</div></details>
      </fieldset>
      <div class="fields">
        ${this.wishes(overview)}
        ${field("Seed", "Any text. The same seed gives the same result.", html`<input name="seed" placeholder="drawn for you" autocomplete="off" />`)}
      </div>
      ${this.method === "genetic-2016" ? nothing : this.rules(overview)}
      <div class="row"><button type="submit" class=${busy ? "" : "primary"}>${busy ? "Stop, and keep the best so far" : "Allocate"}</button></div>
      ${this.running.status()}
    </form>`;
  }

  private methodCard(
    { name, description, strategyProof }: MethodInfo,
    unkept?: string,
  ): TemplateResult {
    const [title, words] = METHOD_WORDS[name] ?? [name, description];
    const choose = (): void => {
      this.method = name;
    };
    return html`<label class="choice">
      <input type="radio" name="method" value=${name} .checked=${name === this.method} ?disabled=${unkept !== undefined} @change=${choose} />
      <span><b>${title}</b> <code>${name}</code></span>
      <span class="muted">${words}</span>
      ${unkept ? html`<span class="tag quiet">${unkept}</span>` : html`<span class="tag ${strategyProof ? "main" : "second"}">${strategyProof ? "An honest list is always best" : "Not strategy-proof: a tactical list can pay"}</span>`}
    </label>`;
  }

  private wishes({
    hasFriends,
    hasGroups,
    mayNeedSolver,
    completeLists,
  }: Overview): TemplateResult {
    const { method } = this;
    const whole = (
      name: keyof typeof ALLOCATE_OPTIONS,
      placeholder: unknown = ALLOCATE_OPTIONS[name].default,
    ): TemplateResult =>
      html`<input name=${name} type="number" min="0" placeholder=${placeholder} />`;
    const optimising = html`
      ${field("Aim", "After placing as many students as possible.", html`<select name="objective">${Object.entries(OBJECTIVES).map(([value, words]) => html`<option value=${value}>${words}</option>`)}</select>`)}
      ${field("Promise", "Those with priority, or all students, get at least the seat that a lottery gives them.", html`<select name="noWorseThan"><option value="">To those with priority</option><option value="da-stb">To all students</option></select>`)}`;
    const friends = field(
      "Weight of friends",
      "How many ranks it is worth to keep two friends together.",
      whole("friendsWeight"),
    );
    const balance = html`
      ${field("Weight of balance", "The ranks given up for each student by which a school's mix is off.", whole("balanceWeight"))}
      ${field("Balance tolerance", "Percentage points that a group's share at a school may be off.", whole("balanceTolerance"))}`;
    const proof = field(
      "Proof",
      "A solver closes the gap that evolution leaves.",
      html`<select name="prove"><option value="">Try for some seconds</option><option value="always">Go on until proven</option><option value="never">Skip it</option></select>`,
    );
    const guarantee = html`
      ${field("Schools in a complete list", "Only a complete list earns an extra seat.", whole("completeList", `${completeLists}, by level`))}
      ${field("Extra seats, %", "What each school may add for students without a seat.", whole("extraSeats"))}`;
    return html`${method === "genetic" || method === "optimal" ? optimising : nothing}
      ${method === "genetic" && hasFriends ? friends : nothing}
      ${method === "genetic" && hasGroups ? balance : nothing}
      ${method === "genetic" && mayNeedSolver ? proof : nothing}
      ${method === "amsterdam" ? guarantee : nothing}`;
  }

  private rules({ hasPriorityTable, hasReserves, hasFriends }: Overview): TemplateResult {
    const tick = (
      name: keyof AllocateOptions,
      label: string,
      value: string = "on",
    ): TemplateResult =>
      html`<label class="check"><input type="checkbox" name=${name} value=${value} />${label}</label>`;
    const isLottery = this.method !== "genetic" && this.method !== "optimal";
    return html`<div role="group" aria-label="Admission rules">
      ${tick("placeRest", "Give students who get none of their choices a free seat elsewhere")}
      ${hasPriorityTable ? tick("onlyRanked", "A school with priorities admits only the students in them") : nothing}
      ${hasReserves ? tick("reserves", "Reserved seats come on top of those that a group wins among the open seats", "on-top") : nothing}
      ${hasFriends && isLottery ? tick("shareNumber", "Friends draw one lottery number", "friends") : nothing}
    </div>`;
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.running.step) return session.cancel("allocate");
    const entered = [...new FormData(event.target as HTMLFormElement)].filter(
      ([, value]) => value !== "",
    );
    const options: AllocateOptions = Object.fromEntries(
      entered.map(([name, value]) => [name, readEntered(name, value)]),
    );
    const view = await this.running.run("Starting…", (report) => session.allocate(options, report));
    if (view) this.emit("result", view);
  }
}

function readEntered(name: string, entered: FormDataEntryValue): unknown {
  const { form } = (ALLOCATE_OPTIONS as OptionTable)[name].rule;
  if (form === "switch") return true;
  return form === "number" || form === "number or by name" ? Number(entered) : entered;
}

function field(label: string, hint: string, control: TemplateResult): TemplateResult {
  return html`<label class="field"><b>${label}</b>${control}<small class="muted">${hint}</small></label>`;
}
