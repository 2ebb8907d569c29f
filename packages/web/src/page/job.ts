import type { InputProblem } from "@schoolmatch/engine";
import { proxy } from "comlink";
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { problemsOf } from "./errors.js";
import { problemList } from "./notices.js";
import { stepOf } from "./progress.js";
import type { Progress, Step } from "./types.js";

/** Work in the worker, with what an element shows of it: progress, then a value or problems. */
export class Job<Value> {
  value: Value | undefined;
  problems: readonly InputProblem[] = [];
  /** Set while the work is under way. */
  step: Step | undefined;
  private runs = 0;
  private inputs: readonly unknown[] = [];

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Gives undefined if it failed, or was overtaken by a later run. The last value stays until then. */
  async run(
    text: string,
    work: (report: (progress: Progress) => void) => Promise<Value>,
  ): Promise<Value | undefined> {
    const run = ++this.runs;
    const update = (change: Partial<Job<Value>>): void => {
      if (run !== this.runs) return;
      Object.assign(this, change);
      this.host.requestUpdate();
    };
    update({ step: { text }, problems: [] });
    try {
      const value = await work(
        proxy((progress: Progress) => this.step && update({ step: stepOf(progress) })),
      );
      update({ value, step: undefined });
    } catch (error) {
      update({ value: undefined, problems: problemsOf(error), step: undefined });
    }
    return run === this.runs ? this.value : undefined;
  }

  /** Whether what the work depends on differs from the last time that this was asked. */
  isOutOfDate(...inputs: unknown[]): boolean {
    const before = this.inputs;
    this.inputs = inputs;
    return inputs.some((input, index) => input !== before[index]);
  }

  clear(): void {
    this.runs++;
    Object.assign(this, { value: undefined, problems: [], step: undefined });
    this.host.requestUpdate();
  }

  status(): TemplateResult {
    const { step, problems } = this;
    return html`${step ? html`<label class="progress"><progress max="1" value=${step.fraction ?? nothing}></progress>${step.text}</label>` : nothing}${problemList(problems)}`;
  }
}
