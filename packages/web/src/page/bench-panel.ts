import { formatTiming, wholeRunsFirst } from "@schoolmatch/engine/private/bench";
import { dataTable } from "@schoolmatch/engine/private/charts";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { session } from "./engine.js";
import { Job } from "./job.js";
import { T, words } from "./language.js";
import { PageElement } from "./page-element.js";
import type { Session } from "./work/session.js";

type Timings = Awaited<ReturnType<Session["benchmark"]>>;

export class BenchPanel extends PageElement {
  private readonly timing = new Job<Timings>(this);

  protected override render(): TemplateResult {
    const { value, step } = this.timing;
    const start = (): unknown =>
      step ?? this.timing.run(T.bench.starting, (report) => session.benchmark(report));
    return html`<details class="card controls">
      <summary>${T.bench.title}</summary>
      <p class="muted">${T.bench.lead}</p>
      <div class="row"><button type="button" @click=${start}>${T.bench.run}</button></div>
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
  return dataTable(
    T.bench.city(count(timings.students)),
    T.bench.headers,
    rows,
    T.bench.note(timings.rounds),
  ).text;
}
