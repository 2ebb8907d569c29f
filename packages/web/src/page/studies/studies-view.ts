import type { InputFile } from "@schoolmatch/engine/formats";
import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { bytesOf } from "../file-bytes.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { noticeList, problemList } from "../notices.js";
import { StateElement, state } from "../state.js";
import { Tabs } from "../tabs.js";
import { showView } from "../view.js";
import { changeStudies, chosenSource } from "./setup.js";
import { sourceChoice, type TakeTable } from "./source-choice.js";
import type { DemandFiles, Outline } from "./types.js";

/** Emits `others` with dropped files that are for step 1. */
export class StudiesView extends StateElement {
  private readonly tabs = new Tabs(this, "studies");
  private readonly reading = new Job<Outline>(this);
  private readonly taking = new Job<void>(this);

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("drop", this.drop);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("drop", this.drop);
  }

  protected override willUpdate(): void {
    // Each edit in step 1 would otherwise have a whole input looked over for nobody.
    if (state.view !== "simulate") return;
    const source = chosenSource();
    const { name, demand, levels } = source;
    if (!this.reading.isOutOfDate(name, demand, levels, name === "files" && state.facts)) return;
    if ((name === "files" && !state.facts) || (name === "demand" && !demand)) {
      this.reading.clear();
      return;
    }
    const isExample = state.draft?.isExample === true;
    this.reading.run("", async () => {
      const { origin, ...outline } = await session.studies.outline(source);
      return { ...outline, origin: { ...origin, isSynthetic: origin.isSynthetic || isExample } };
    });
  }

  protected override render(): TemplateResult {
    const { value: outline, step, problems } = this.reading;
    const isReading = step !== undefined;
    const panels = {
      methods: html`<schoolmatch-methods-panel .outline=${outline} .isReading=${isReading}></schoolmatch-methods-panel>`,
      "what-if": html`<schoolmatch-what-if-panel .outline=${outline} .isReading=${isReading}></schoolmatch-what-if-panel>`,
      seats: html`<schoolmatch-seats-panel .outline=${outline} .isReading=${isReading} @planned=${() => this.tabs.choose("what-if")}></schoolmatch-seats-panel>`,
      strategy: html`<schoolmatch-strategy-panel .outline=${outline} .isReading=${isReading}></schoolmatch-strategy-panel>`,
    };
    return html`<section class="card controls" aria-labelledby="studies-source">
        <h2 id="studies-source">${T.studies.source}</h2>
        ${sourceChoice(this.take)}
        <p class="muted size" role="status">${isReading ? T.studies.reading : outline ? describe(outline) : nothing}</p>
        ${outline && !isReading ? noticeList(words().notices(outline)) : nothing}
        ${problemList([...this.taking.problems, ...problems])}
      </section>
      <section class="card questions-card" aria-labelledby="studies-questions">
        <h2 id="studies-questions" class="unseen">${T.studies.questions}</h2>
        ${this.tabs.render(T.studies.questions, T.studies, panels)}
      </section>`;
  }

  private readonly take: TakeTable = (table, file) =>
    void this.taking.run("", async () => useTables({ [table]: await bytesOf(file) }));

  /** Demand and levels tables are for this view, and other files for step 1. */
  private readonly drop = (event: DragEvent): void => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (state.view !== "simulate" || files.length === 0) return;
    event.preventDefault();
    this.taking.run("", async () => {
      const tables = await sortTables(files);
      if (Object.keys(tables).length > 0) return useTables(tables);
      showView("allocate");
      this.emit("others", files);
    });
  };
}

function useTables(tables: DemandFiles): void {
  changeStudies({ source: "demand", files: { ...state.studies.files, ...tables } });
}

/** A file that is not recognised takes a free place where a table is awaited, so that its problems show. */
async function sortTables(files: readonly File[]): Promise<DemandFiles> {
  if (files.length > 2) return {};
  const read: InputFile[] = await Promise.all(files.map((file) => bytesOf(file)));
  const kinds = await Promise.all(read.map((file) => session.studies.identify(file)));
  const isAwaited = chosenSource().name === "demand" && !/\.json$/i.test(files[0].name);
  if (!isAwaited && !kinds.some(Boolean)) return {};
  const known = Math.max(0, kinds.findIndex(Boolean));
  const { demand, levels } = state.studies.files;
  const kind = kinds[known] ?? (demand && !levels ? "levels" : "demand");
  const places = kind === "demand" ? ["demand", "levels"] : ["levels", "demand"];
  return Object.fromEntries(read.map((file, index) => [places[index === known ? 0 : 1], file]));
}

function describe({ students, schools, origin, facts }: Outline): string {
  const {
    report: { count },
    rules,
  } = words();
  const seats = schools.reduce((sum, { capacity }) => sum + capacity, 0);
  return [
    T.studies.size(count(students), count(schools.length), count(seats)),
    facts.rules.length > 0 ? T.studies.rules(rules(facts.rules)) : "",
    origin.isSynthetic ? T.studies.synthetic : "",
  ].join(" ");
}
