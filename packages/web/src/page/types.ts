// What passes between the page and its worker. It is data and codes, so that the page can word it in either language.
import type {
  AllocateOptions,
  Change,
  Generation,
  Placement,
  Receipt,
  Summary,
  Verification,
  WaitingLists,
} from "@schoolmatch/engine";
import type { rulesOfInput } from "@schoolmatch/engine/private/options";

/** What the choice of a method depends on. */
export interface Facts extends ReturnType<typeof rulesOfInput> {
  readonly hasTwins: boolean;
  readonly hasFriends: boolean;
  readonly hasGroups: boolean;
  readonly hasPriorities: boolean;
  readonly hasPriorityTable: boolean;
  /** The lengths of a complete list that apply unless another is given. */
  readonly completeLists: readonly number[];
}

export interface RunView {
  readonly id: number;
  /** The options as the page gave them. */
  readonly asked: AllocateOptions;
  readonly receipt: Receipt;
  readonly summary: Summary;
  readonly history?: readonly Generation[];
  /** Whether it was made from the input as that is now. */
  readonly fitsInput: boolean;
  /** How many draws and updates of this project lead up to it. */
  readonly earlier: number;
  /** For an update: how many students came late or got another place. */
  readonly changes?: number;
  readonly hasWaitingLists: boolean;
  readonly schools: readonly string[];
  /** The students' other columns, and those of them that seem to be the name. */
  readonly columns: readonly string[];
  readonly nameColumns: readonly string[];
}

export const FILTERS = [
  "all",
  "unplaced",
  "first",
  "lower",
  "offList",
  "split",
  "friendsSplit",
  "changed",
] as const;
export type Filter = (typeof FILTERS)[number];
export type SortKey = "name" | "student" | "school" | "rank" | "lottery";

export interface Query {
  readonly search: string;
  readonly filter: Filter;
  readonly school?: string;
  readonly sort: SortKey;
  readonly descending: boolean;
}

export interface Row extends Placement {
  readonly name: string;
}

export interface RowsFound {
  readonly rows: readonly Row[];
  /** Of the first of `rows`, among all that were found. */
  readonly offset: number;
  /** How many each filter leaves of the search and the school. */
  readonly counts: Readonly<Record<Filter, number>>;
}

export type NamedChange = Change & { readonly name: string };
export type NamedEntry = WaitingLists["entries"][number] & { readonly name: string };

/** A school's waiting list in short. */
export interface Line {
  readonly school: string;
  readonly waiting: number;
  readonly last?: WaitingLists["lastAdmitted"][number];
}

/** Results that were made elsewhere. */
export interface GivenFiles {
  readonly allocation?: File;
  readonly receipt?: File;
  /** What an update started from. */
  readonly start?: File;
  readonly waitingLists?: File;
}

export interface Checked extends Verification {
  readonly receipt: Receipt;
  /** Whether an allocation was compared with it too. */
  readonly hasAllocation: boolean;
  /** Whether it is of the input in step 1, and is not the result that is shown already. */
  readonly mayOpen: boolean;
}

export type Progress =
  | {
      readonly of: "generations";
      readonly done: number;
      readonly cost: number;
      readonly bound: number;
    }
  | { readonly of: "unplaced" | "cost"; readonly best: number; readonly bound: number }
  | {
      readonly of: "draws" | "runs" | "rounds" | "letters";
      readonly done: number;
      readonly total: number;
    };

export interface Step {
  /** Undefined where the end is not known. */
  readonly fraction?: number;
  readonly text: string;
}

export type Download =
  | "xlsx"
  | "csv"
  | "report"
  | "receipt"
  | "evidence"
  | "classLists"
  | "waitingLists"
  | "byHand"
  | "changes";
