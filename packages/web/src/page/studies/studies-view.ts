import type { InputFile } from "@schoolmatch/engine/formats";
import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { bytesOf } from "../file-bytes.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { noticeList, problemList } from "../notices.js";
import { StateElement, state } from "../state.js";
import { Tabs } from "../tabs.js";
import { showView } from "../view.js";
import { changeStudies, chosenSource } from "./setup.js";
import { sourceChoice, type TakeTable } from "./source-choice.js";
import type { DemandFiles, Outline } from "./types.js";

const T = texts(
  {
    source: "Whom to simulate",
    reading: "Reading…",
    size: (students: string, schools: string, seats: string) =>
      `Students: ${students}. Schools: ${schools}. Seats: ${seats}.`,
    synthetic: "The lists are synthetic: no real student handed them in.",
    rules: (rules: string) => `Admission rules: ${rules}.`,
    questions: "What to find out",
    methods: "Methods side by side",
    whatIf: "What if",
    seats: "Extra seats",
    strategy: "Does lying pay?",
  },
  {
    source: "Wie wilt u simuleren?",
    reading: "Inlezen…",
    size: (students: string, schools: string, seats: string) =>
      `Leerlingen: ${students}. Scholen: ${schools}. Plaatsen: ${seats}.`,
    synthetic: "De lijsten zijn fictief: geen echte leerling heeft ze ingeleverd.",
    rules: (rules: string) => `Toelatingsregels: ${rules}.`,
    questions: "Wat wilt u weten?",
    methods: "Methoden naast elkaar",
    whatIf: "Scenario's",
    seats: "Extra plaatsen",
    strategy: "Loont een strategische lijst?",
  },
);

/** Emits `others` with dropped files that are for step 1. */
export class StudiesView extends StateElement {
  private readonly tabs = new Tabs(this, "studies");
  private readonly reading = new Job<Outline>(this);
  private readonly taking = new Job<void>(this);
  /** What the outline was asked for. */
  private read: readonly unknown[] = [];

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
    const wanted = [name, demand, levels, name === "files" && state.facts];
    if (wanted.every((part, index) => part === this.read[index])) return;
    this.read = wanted;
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
    const tabs = [
      {
        name: "methods",
        label: T.methods,
        content: html`<schoolmatch-methods-panel .outline=${outline} .isReading=${isReading}></schoolmatch-methods-panel>`,
      },
      {
        name: "what-if",
        label: T.whatIf,
        content: html`<schoolmatch-what-if-panel .outline=${outline} .isReading=${isReading}></schoolmatch-what-if-panel>`,
      },
      {
        name: "seats",
        label: T.seats,
        content: html`<schoolmatch-seats-panel .outline=${outline} .isReading=${isReading} @planned=${() => this.tabs.choose("what-if")}></schoolmatch-seats-panel>`,
      },
      {
        name: "strategy",
        label: T.strategy,
        content: html`<schoolmatch-strategy-panel .outline=${outline} .isReading=${isReading}></schoolmatch-strategy-panel>`,
      },
    ];
    return html`<section class="card controls" aria-labelledby="studies-source">
        <h2 id="studies-source">${T.source}</h2>
        ${sourceChoice(this.take)}
        <p class="muted size" role="status">${isReading ? T.reading : outline ? describe(outline) : nothing}</p>
        ${outline && !isReading ? noticeList(words().notices(outline)) : nothing}
        ${problemList([...this.taking.problems, ...problems])}
      </section>
      <section class="card questions-card" aria-labelledby="studies-questions">
        <h2 id="studies-questions" class="unseen">${T.questions}</h2>
        ${this.tabs.render(T.questions, tabs)}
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
    T.size(count(students), count(schools.length), count(seats)),
    facts.rules.length > 0 ? T.rules(rules(facts.rules)) : "",
    origin.isSynthetic ? T.synthetic : "",
  ].join(" ");
}
