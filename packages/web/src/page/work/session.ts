import {
  type AllocateOptions,
  type CompareOptions,
  type Comparison,
  compare,
  createReceipt,
  generate,
  type Input,
  type Receipt,
} from "@schoolmatch/engine";
import { comparisonReport, type InputFiles } from "@schoolmatch/engine/formats";
import { benchmark } from "@schoolmatch/engine/private/bench";
import { type Decision, decide, decideUpdate } from "@schoolmatch/engine/private/decisions";
import type { LanguageTag } from "@schoolmatch/engine/private/language";
import { type ProxyMarked, proxy } from "comlink";
import { bytesOf } from "../file-bytes.js";
import { InputSession, type Loaded } from "../input/input-session.js";
import { FRESH_SETTINGS, optionsOf, settingsOf } from "../method/settings.js";
import { type Project, readProject, writeProject } from "../project/project-file.js";
import { StudySession } from "../studies/work/study-session.js";
import type { Checked, Facts, GivenFiles, RunView } from "../types.js";
import { type Check, checkReceiptFile } from "./check.js";
import { factsOf } from "./facts.js";
import { namesIn } from "./names.js";
import { publishedAs, publishedIn } from "./published.js";
import { required } from "./required.js";
import { ResultSession } from "./result-session.js";
import { Run } from "./run.js";
import { type OpenSolver, useSolverOfPage } from "./solver-line.js";
import { type Report, watched } from "./watch.js";

type Task = "allocate" | "compare";

/** The input and the results. It lives in a worker, so that the page stays responsive. */
export class Session {
  private loaded: Loaded | undefined;
  /** A draw, and then its updates. */
  private runs: readonly Run[] = [];
  private compared?: { readonly input: Input; readonly comparison: Comparison };
  private checked: Check | undefined;
  private readonly signals = { allocate: { aborted: false }, compare: { aborted: false } };

  readonly files: InputSession & ProxyMarked = proxy(
    new InputSession((loaded) => {
      for (const signal of Object.values(this.signals)) signal.aborted = true;
      this.loaded = loaded;
    }),
  );

  readonly result: ResultSession & ProxyMarked = proxy(new ResultSession(() => this.runs));

  readonly studies: StudySession & ProxyMarked = proxy(new StudySession(() => this.loaded?.input));

  async useSolver(open: OpenSolver): Promise<void> {
    useSolverOfPage(open);
  }

  /** What the page must know once an input has been read. */
  async look(): Promise<{ facts: Facts; run?: RunView }> {
    return { facts: factsOf(required(this.loaded).input), run: this.view() };
  }

  async allocate(asked: AllocateOptions, report: Report): Promise<RunView | undefined> {
    const loaded = required(this.loaded);
    const decision = await decide(loaded.input, {
      ...asked,
      ...watched(report, this.freshSignal("allocate")),
    });
    return this.take(loaded, decision, asked, []);
  }

  /** Of the latest result, unless an allocation is given. `asked` is for one that comes without its receipt. */
  async update(
    files: GivenFiles,
    asked: AllocateOptions,
    report: Report,
  ): Promise<RunView | undefined> {
    const loaded = required(this.loaded);
    const earlier = files.allocation ? [] : this.runs;
    const latest = earlier.at(-1);
    const from = latest ? await publishedAs(latest) : await publishedIn(files, loaded.input, asked);
    const decision = await decideUpdate(loaded.input, {
      ...from,
      ...watched(report, this.freshSignal("allocate")),
    });
    const first = latest?.record.asked ?? (from.receipt ? askedFor(from.receipt, loaded) : asked);
    return this.take(loaded, decision, first, earlier);
  }

  async undoUpdate(): Promise<RunView | undefined> {
    this.runs = this.runs.slice(0, -1);
    return this.view();
  }

  async check(files: GivenFiles, originals: InputFiles): Promise<Checked> {
    this.checked = await checkReceiptFile(files, originals, this.loaded?.input, this.runs);
    return this.checked.verdict;
  }

  /** Makes the run of the receipt that was checked the result. */
  async openChecked(): Promise<RunView | undefined> {
    const loaded = required(this.loaded);
    const { verdict, replay } = required(this.checked);
    const decision = await required(replay)(loaded.input);
    return this.take(loaded, decision, askedFor(verdict.receipt, loaded), [], verdict.receipt);
  }

  async names(
    ids: readonly string[],
    columns?: readonly string[],
  ): Promise<[id: string, name: string][]> {
    const input = this.loaded?.input ?? this.runs.at(-1)?.record.input;
    return input ? namesIn(input, ids, columns) : [];
  }

  async compare(options: CompareOptions, report: Report): Promise<Comparison> {
    const { input } = required(this.loaded);
    const comparison = await compare(input, {
      ...options,
      signal: this.freshSignal("compare"),
      onProgress: (progress) => report({ of: "draws", ...progress }),
    });
    this.compared = { input, comparison };
    return comparison;
  }

  async comparisonReport(language: LanguageTag): Promise<string> {
    const { input, comparison } = required(this.compared);
    return comparisonReport(input, comparison, { language });
  }

  async cancel(task: Task): Promise<void> {
    this.signals[task].aborted = true;
  }

  async saveProject(project: Omit<Project, "runs">): Promise<Uint8Array> {
    return writeProject({ ...project, runs: this.runs.map(({ record }) => record) });
  }

  /** Changes nothing unless the whole file can be read. What could be saved is never too large to open. */
  async openProject(file: File): Promise<Omit<Project, "runs"> & { run?: RunView }> {
    const { runs, ...project } = readProject(await bytesOf(file, Infinity));
    for (const signal of Object.values(this.signals)) signal.aborted = true;
    this.loaded = undefined;
    this.runs = runs.map((record) => new Run(record));
    return { ...project, run: this.view() };
  }

  benchmark(report: Report): ReturnType<typeof benchmark> {
    return benchmark(generate({ priorityShare: 0, seed: "bench" }), {
      onProgress: (progress) => report({ of: "rounds", ...progress }),
    });
  }

  /** Not if new input has come meanwhile: that cut the run short, and nobody asked for its best so far. */
  private take(
    loaded: Loaded,
    decision: Decision,
    asked: AllocateOptions,
    earlier: readonly Run[],
    given?: Receipt,
  ): RunView | undefined {
    if (this.loaded !== loaded) return undefined;
    const { input, source } = loaded;
    const { population: _, ...result } = decision.result;
    const receipt = given ?? createReceipt(input, result, { source });
    this.runs = [
      ...earlier,
      new Run({ input, asked, receipt, result, waitingLists: decision.waitingLists() }, decision),
    ];
    return this.view();
  }

  private view(): RunView | undefined {
    const latest = this.runs.at(-1);
    latest?.follow(this.loaded?.input);
    return latest?.view(this.runs.length - 1);
  }

  private freshSignal(task: Task): { aborted: boolean } {
    this.signals[task].aborted = true;
    this.signals[task] = { aborted: false };
    return this.signals[task];
  }
}

/** For a run that was made elsewhere. */
function askedFor(receipt: Receipt, { input }: Loaded): AllocateOptions {
  return optionsOf({ ...FRESH_SETTINGS, ...settingsOf(receipt) }, factsOf(input));
}
