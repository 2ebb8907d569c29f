import type { Demand, Input, Progress } from "@schoolmatch/engine";
import type { CsvFile, DrawOptions, LightOptions, Openings } from "@schoolmatch/engine/light";
import type { Ranks, WidgetResult } from "./api.js";

export interface AllocateJob {
  readonly task: "allocate";
  readonly input?: Input;
  readonly options: LightOptions;
  readonly paced: boolean;
}

export interface DrawJob {
  readonly task: "draw";
  readonly demand?: Demand;
  /** In place of `demand`: its two tables. */
  readonly tables?: readonly [demand: CsvFile, levels: CsvFile];
  readonly options: DrawOptions;
}

export type Job = AllocateJob | DrawJob;

/** A new job ends the one before it. Without a job, the one under way ends with what it has. */
export interface Request {
  readonly id: number;
  readonly job?: Job;
}

/** What a job reports. */
export interface News {
  readonly lottery?: Ranks;
  readonly progress?: Progress;
  readonly result?: WidgetResult;
  /** Once the engine has found no fault with it. */
  readonly demand?: Demand;
  /** Those made since the last news. */
  readonly draws?: readonly Openings[];
  readonly isLast?: boolean;
  readonly error?: string;
}

export interface Answer extends News {
  readonly id: number;
}
