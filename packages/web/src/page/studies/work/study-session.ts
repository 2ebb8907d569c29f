import type { CohortOptions, Input } from "@schoolmatch/engine";
import type { InputFile } from "@schoolmatch/engine/formats";
import {
  adviseSeatsOn,
  type SeriesOptions,
  simulateOn,
  testStrategiesOn,
  type Workforce,
} from "@schoolmatch/engine/private/studies";
import { detectDemand, type Watcher } from "@schoolmatch/engine/private/study-reports";
import type { DemandFiles, Interim, Kind, Kinds, Outline, Source } from "../types.js";
import { Crew, DISMISSED, type Hire } from "./crew.js";
import { openSource, outlineOf } from "./sources.js";

const MS_BETWEEN_REPORTS = 200;
/** A study that is stopped may still need one run to have any figures. It does not get long for that. */
const MS_TO_WIND_UP = 2000;

const CONDUCT: {
  readonly [Of in Kind]: (
    workforce: Workforce,
    given: Input | CohortOptions,
    options: Kinds[Of]["options"] & SeriesOptions,
    watch: Watcher<Kinds[Of]["result"]>,
  ) => Promise<Kinds[Of]["result"]>;
} = {
  simulation: (workforce, given, options, watch) =>
    simulateOn(workforce, given, options, undefined, watch),
  seats: adviseSeatsOn,
  strategy: testStrategiesOn,
};

export interface Order<Of extends Kind> {
  /** To stop it by. */
  readonly id: number;
  readonly kind: Of;
  readonly source: Source;
  readonly options: Kinds[Of]["options"];
}

export interface Ending<Of extends Kind> {
  /** Missing if it was stopped before there was any. */
  readonly result?: Kinds[Of]["result"];
  readonly isComplete: boolean;
}

/** The worker's side of the studies. It hands out the runs and adds them up; other workers do them. */
export class StudySession {
  private readonly underWay = new Map<number, AbortController>();

  constructor(private readonly loaded: () => Input | undefined) {}

  async outline(source: Source): Promise<Outline> {
    return outlineOf(source, await openSource(source, this.loaded()));
  }

  identify(file: InputFile): Promise<keyof DemandFiles | undefined> {
    return detectDemand(file);
  }

  async run<Of extends Kind>(
    { id, kind, source, options }: Order<Of>,
    hire: Hire,
    report: Interim<Of>,
  ): Promise<Ending<Of>> {
    const controller = new AbortController();
    const { signal } = controller;
    const crew = new Crew(hire);
    signal.addEventListener("abort", () => setTimeout(() => crew.dismiss(), MS_TO_WIND_UP));
    this.underWay.set(id, controller);
    let soFar: (() => Kinds[Of]["result"]) | undefined;
    let progress = { done: 0, total: 1 };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onProgress = (latest: typeof progress): void => {
      progress = latest;
      timer ??= setTimeout(() => {
        timer = undefined;
        report(progress, soFar?.());
      }, MS_BETWEEN_REPORTS);
    };
    try {
      const { given } = await openSource(source, this.loaded());
      const result = await CONDUCT[kind](
        crew,
        given,
        { ...options, signal, onProgress },
        (latest) => {
          soFar = latest;
        },
      );
      return { result, isComplete: !signal.aborted || progress.done === progress.total };
    } catch (error) {
      if (error !== DISMISSED) throw error;
      return { result: soFar?.(), isComplete: false };
    } finally {
      clearTimeout(timer);
      this.underWay.delete(id);
    }
  }

  async stop(id: number): Promise<void> {
    this.underWay.get(id)?.abort();
  }
}
