import type { InputFiles } from "@schoolmatch/engine/formats";

export type Content = keyof InputFiles;

export interface GivenFile {
  readonly file: File;
  readonly content: Content;
}

/** What the page needs to know of an input. The input itself stays in the worker. */
export interface Overview {
  readonly hasFriends: boolean;
  readonly hasGroups: boolean;
  readonly mayNeedSolver: boolean;
  readonly hasPriorityTable: boolean;
  readonly hasReserves: boolean;
  /** The admission rules in words, and by method why it cannot keep them. */
  readonly rules?: string;
  readonly unkept: Readonly<Record<string, string>>;
  readonly hasOtherColumns: boolean;
  /** The lengths of a complete list that apply unless another is given, as in "4, 6 or 9". */
  readonly completeLists: string;
  readonly someIds: readonly string[];
  /** Which column was taken for what, in a line for each table. */
  readonly understood?: readonly string[];
  readonly figures: Html;
  readonly warnings: readonly string[];
}

export interface RunView {
  readonly method: string;
  readonly seed: string;
  readonly figures: Html;
  readonly charts: Html;
  readonly warnings: readonly string[];
  readonly hasReserveLists: boolean;
}

export interface Step {
  /** Undefined where the end is not known. */
  readonly fraction?: number;
  readonly text: string;
}

export type Download = "xlsx" | "csv" | "report" | "receipt" | "reserve lists" | "comparison";

/** Made by the engine's report code, which escapes all users' text. */
export type Html = string;
