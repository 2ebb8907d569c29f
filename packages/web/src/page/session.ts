import {
  type AllocateOptions,
  allocate,
  type CompareOptions,
  type Comparison,
  compare,
  createReceipt,
  type Explanation,
  explain,
  generate,
  type Input,
  type MethodInfo,
  methods,
  type Receipt,
  type Result,
} from "@schoolmatch/engine";
import {
  allocationReport,
  comparisonReport,
  reserveListsCsv,
  writeAllocation,
} from "@schoolmatch/engine/formats";
import { benchmark, formatTiming, wholeRunsFirst } from "@schoolmatch/engine/private/bench";
import {
  byDemand,
  comparisonFigures,
  convergenceCharts,
  dataTable,
  describeDemand,
  fillChart,
  ranksChart,
  schoolFill,
  summaryFigures,
  withSchoolRules,
} from "@schoolmatch/engine/private/charts";
import {
  countOf,
  describeCompleteLists,
  formatCount,
  inEnglish,
  sentences,
} from "@schoolmatch/engine/private/words";
import { type ProxyMarked, proxy } from "comlink";
import { InputSession } from "./input/input-session.js";
import type { Download, Html, RunView, Step } from "./types.js";

type Report = (step: Step) => void;

const MS_BETWEEN_REPORTS = 80;

/** The input and the latest results. It lives in a worker, so that the page stays responsive. */
export class Session {
  private input: Input = { schools: [], students: [] };
  private source: Receipt["source"];
  private latest?: { readonly input: Input; readonly result: Result; readonly receipt: Receipt };
  private compared?: { readonly input: Input; readonly comparison: Comparison };
  private readonly signals = { allocate: { aborted: false }, compare: { aborted: false } };

  readonly files: InputSession & ProxyMarked = proxy(
    new InputSession(({ input, source }) => {
      for (const signal of Object.values(this.signals)) signal.aborted = true;
      this.input = input;
      this.source = source;
    }),
  );

  async methods(): Promise<readonly MethodInfo[]> {
    return methods;
  }

  async allocate(options: AllocateOptions, report: Report): Promise<RunView> {
    const { input, source } = this;
    const tell = throttled(report);
    const result = await allocate(input, {
      ...options,
      signal: this.freshSignal("allocate"),
      onProgress: ({ generation, cost, bound }) =>
        tell({
          text: `Generation ${formatCount(generation)}: cost ${formatCount(cost)}, lower bound ${formatCount(bound)}`,
        }),
      onProof: ({ unplaced, cost, bound, boundUnplaced }) =>
        report({
          text:
            unplaced > boundUnplaced
              ? `Solving: ${formatCount(unplaced)} unplaced, lower bound ${formatCount(boundUnplaced)}`
              : `Solving: cost ${formatCount(cost)}, lower bound ${formatCount(bound)}`,
        }),
    });
    this.latest = { input, result, receipt: createReceipt(input, result, { source }) };
    const { summary, history, reserveLists } = result;
    return {
      method: summary.method,
      seed: summary.seed,
      figures: summaryFigures(summary, inEnglish).text,
      charts:
        ranksChart(summary, inEnglish).text +
        (history ? convergenceCharts(history, inEnglish).text : ""),
      warnings: summary.warnings,
      hasReserveLists: reserveLists !== undefined,
    };
  }

  async compare(
    options: CompareOptions,
    report: Report,
  ): Promise<{ charts: Html; lead: string; warnings: readonly string[] }> {
    const { input } = this;
    const comparison = await compare(input, {
      ...options,
      signal: this.freshSignal("compare"),
      onProgress: ({ done, total }) =>
        report({ fraction: done / total, text: `Draw ${done} of ${total}` }),
    });
    this.compared = { input, comparison };
    const { draws, seed, warnings } = comparison;
    return {
      charts: comparisonFigures(comparison, inEnglish).text,
      lead: sentences(
        `Over ${countOf(draws, "draw")}, from seed ${seed}.`,
        describeCompleteLists(comparison, inEnglish),
      ),
      warnings,
    };
  }

  async cancel(task: keyof Session["signals"]): Promise<void> {
    this.signals[task].aborted = true;
  }

  async schools(
    search: string,
    most: number,
  ): Promise<{ chart: Html; shown: number; found: number }> {
    const { input, result } = required(this.latest);
    const fills = byDemand(withSchoolRules(input, schoolFill(input, result.allocation)));
    const found = fills.filter(({ school }) =>
      school.toLowerCase().includes(search.trim().toLowerCase()),
    );
    const shown = found.slice(0, most);
    return {
      chart: fillChart(shown, describeDemand(fills, inEnglish), inEnglish).text,
      shown: shown.length,
      found: found.length,
    };
  }

  explain(student: string): Promise<Explanation> {
    const { input, receipt } = required(this.latest);
    return explain(input, student.trim().normalize(), { receipt });
  }

  async download(kind: Download, withOtherColumns: boolean): Promise<Uint8Array | string> {
    if (kind === "comparison")
      return comparisonReport(required(this.compared).input, required(this.compared).comparison);
    const { input, result, receipt } = required(this.latest);
    if (kind === "report") return allocationReport(input, result);
    if (kind === "receipt") return `${JSON.stringify(receipt, null, 2)}\n`;
    if (kind === "reserve lists") return reserveListsCsv(result.reserveLists ?? []);
    return writeAllocation(
      withOtherColumns
        ? input
        : {
            ...input,
            students: input.students.map((student) => ({ ...student, extra: undefined })),
          },
      result,
      kind,
    );
  }

  async benchmark(report: Report): Promise<Html> {
    const result = await benchmark(generate({ priorityShare: 0, seed: "bench" }), {
      onProgress: ({ done, total }) =>
        report({ fraction: done / total, text: `Round ${done} of ${total}` }),
    });
    return dataTable(
      `A generated city of ${formatCount(result.students)} students`,
      ["Task", "WASM", "TypeScript", "Speed-up", "Same result"],
      wholeRunsFirst(result).map(({ task, wasm, ts, speedup, identical }) => [
        task,
        formatTiming(wasm),
        formatTiming(ts),
        `${speedup.toFixed(1)}×`,
        identical ? "yes" : "no",
      ]),
      `Medians of ${result.rounds} rounds, ± half the interquartile range. The last two rows are a small part of a run.`,
    ).text;
  }

  private freshSignal(task: keyof Session["signals"]): { aborted: boolean } {
    this.signals[task].aborted = true;
    this.signals[task] = { aborted: false };
    return this.signals[task];
  }
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("There is no result yet.");
  return value;
}

function throttled(report: Report): Report {
  let last = -Infinity;
  return (step) => {
    if (performance.now() - last < MS_BETWEEN_REPORTS) return;
    last = performance.now();
    report(step);
  };
}
