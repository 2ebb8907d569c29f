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
  type InputFile,
  readInput,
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
import { detectContent, MAX_FILE_BYTES, writeTemplate } from "@schoolmatch/engine/private/files";
import { briefWarnings, refuse } from "@schoolmatch/engine/private/problems";
import {
  countOf,
  describeCompleteLists,
  formatCount,
  inEnglish,
  sentences,
} from "@schoolmatch/engine/private/words";
import townSchools from "../../../../examples/small-town/schools.csv?raw";
import townStudents from "../../../../examples/small-town/students.csv?raw";
import { withPageHints } from "./hints.js";
import { overviewOf } from "./overview.js";
import { pageProblem } from "./problems.js";
import type { Content, Download, GivenFile, Html, Overview, RunView, Step } from "./types.js";

type Report = (step: Step) => void;

const MS_BETWEEN_REPORTS = 80;

/** The input and the latest results. It lives in a worker, so that the page stays responsive. */
export class Session {
  private input: Input = { schools: [], students: [] };
  private source: Receipt["source"];
  private latest?: { readonly input: Input; readonly result: Result; readonly receipt: Receipt };
  private compared?: { readonly input: Input; readonly comparison: Comparison };
  private readonly signals = { allocate: { aborted: false }, compare: { aborted: false } };

  async methods(): Promise<readonly MethodInfo[]> {
    return methods;
  }

  async detect(file: File): Promise<Content> {
    return detectContent(await bytesOf(file));
  }

  async read(files: readonly GivenFile[], lenient: boolean): Promise<Overview> {
    const tables = Object.fromEntries(
      await Promise.all(files.map(async ({ file, content }) => [content, await bytesOf(file)])),
    );
    const read = await readInput(tables, { lenient, carry: true });
    const names = Object.fromEntries(files.map(({ file, content }) => [content, file.name]));
    const overview = this.take(read.input, briefWarnings(withPageHints(read)), {
      files: names,
      ...(lenient && { lenient }),
    });
    return { ...overview, understood: read.understood?.sentences };
  }

  async example(): Promise<Overview> {
    return this.take(generate({ seed: "example" }), [], undefined);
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
    if (kind === "template") return writeTemplate(await exampleTown());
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

  private take(input: Input, warnings: readonly string[], source: Receipt["source"]): Overview {
    for (const signal of Object.values(this.signals)) signal.aborted = true;
    this.input = input;
    this.source = source;
    return overviewOf(input, warnings);
  }

  private freshSignal(task: keyof Session["signals"]): { aborted: boolean } {
    this.signals[task].aborted = true;
    this.signals[task] = { aborted: false };
    return this.signals[task];
  }
}

async function exampleTown(): Promise<Input> {
  const [schools, students] = [townSchools, townStudents].map((text) => ({
    name: "example",
    bytes: new TextEncoder().encode(text),
  }));
  return (await readInput({ schools, students })).input;
}

async function bytesOf(file: File): Promise<InputFile> {
  if (file.size > MAX_FILE_BYTES)
    refuse(pageProblem({ file: file.name, code: "too-large-for-page", params: {} }));
  const buffer = await file
    .arrayBuffer()
    .catch(() => refuse(pageProblem({ file: file.name, code: "file-gone", params: {} })));
  return { name: file.name, bytes: new Uint8Array(buffer) };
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
