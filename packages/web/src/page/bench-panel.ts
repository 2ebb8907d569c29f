import { formatTiming, wholeRunsFirst } from "@schoolmatch/engine/private/bench";
import { dataTable } from "@schoolmatch/engine/private/charts";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { session } from "./engine.js";
import { Job } from "./job.js";
import { texts, words } from "./language.js";
import { PageElement } from "./page-element.js";
import type { Session } from "./work/session.js";

type Timings = Awaited<ReturnType<Session["benchmark"]>>;

const T = texts(
  {
    title: "For engineers: WebAssembly against TypeScript",
    lead: "Times both kernels in this browser, in turn, and checks that they give the same result.",
    run: "Run the benchmark",
    starting: "Warming up…",
    city: (students: string) => `A generated city of ${students} students`,
    headers: ["Task", "WASM", "TypeScript", "Speed-up", "Same result"],
    yes: "yes",
    no: "no",
    note: (rounds: number) =>
      `Medians of ${rounds} rounds, ± half the interquartile range. The last two rows are a small part of a run.`,
  },
  {
    title: "Voor technici: WebAssembly tegenover TypeScript",
    lead: "Meet beide rekenkernen om beurten in deze browser, en controleert of ze hetzelfde resultaat geven.",
    run: "Start de meting",
    starting: "Opwarmen…",
    city: (students: string) => `Een verzonnen stad met ${students} leerlingen`,
    headers: ["Taak", "WASM", "TypeScript", "Versnelling", "Zelfde resultaat"],
    yes: "ja",
    no: "nee",
    note: (rounds: number) =>
      `Medianen van ${rounds} rondes, ± de halve interkwartielafstand. De laatste twee regels zijn een klein deel van een berekening.`,
  },
);

export class BenchPanel extends PageElement {
  private readonly timing = new Job<Timings>(this);

  protected override render(): TemplateResult {
    const { value, step } = this.timing;
    const start = (): unknown =>
      step ?? this.timing.run(T.starting, (report) => session.benchmark(report));
    return html`<details class="card controls">
      <summary>${T.title}</summary>
      <p class="muted">${T.lead}</p>
      <div class="row"><button type="button" @click=${start}>${T.run}</button></div>
      ${this.timing.status()} ${value ? unsafeHTML(table(value)) : nothing}
    </details>`;
  }
}

function table(timings: Timings): string {
  const { report } = words();
  const { count } = report;
  const rows = wholeRunsFirst(timings).map(({ task, wasm, ts, speedup, identical }) => [
    task,
    formatTiming(wasm),
    formatTiming(ts),
    `${report.decimal(speedup, 1)}×`,
    identical ? T.yes : T.no,
  ]);
  return dataTable(T.city(count(timings.students)), T.headers, rows, T.note(timings.rounds)).text;
}
