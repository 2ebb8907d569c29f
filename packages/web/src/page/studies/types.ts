// What the analyst sets up and keeps, and what passes between the view and the worker.
import type {
  MethodName,
  SeatAdvice,
  SeatsOptions,
  SimulateOptions,
  Simulation,
  StrategyOptions,
  StrategyTest,
} from "@schoolmatch/engine";
import type { InputFile } from "@schoolmatch/engine/formats";
import type { Warned } from "@schoolmatch/engine/private/problems";
import type { Facts } from "../types.js";

export const SOURCES = ["amsterdam", "paper", "demand", "files"] as const;
export type SourceName = (typeof SOURCES)[number];

export const GOALS = ["top:3", "top:5", "first", "unplaced"] as const;

export interface DemandFiles {
  readonly demand?: InputFile;
  readonly levels?: InputFile;
}

export interface Source extends DemandFiles {
  readonly name: SourceName;
}

/** What a result was made from. */
export interface Origin {
  readonly source: SourceName;
  /** The same for the same schools and students. */
  readonly stamp: string;
  /** The same for the same `maxCapacity` of each school, which only seat advice reads. */
  readonly limitsStamp: string;
  /** The names of the demand table and the levels table. */
  readonly files: readonly string[];
  readonly isSynthetic: boolean;
}

/** What the forms must know of a source. */
export interface Outline extends Warned {
  readonly origin: Origin;
  readonly facts: Facts;
  readonly students: number;
  readonly schools: readonly { readonly id: string; readonly capacity: number }[];
  /** The school with the most first choices beyond its seats. */
  readonly busiest: Outline["schools"][number] | undefined;
  /** Empty for the students without one. */
  readonly levels: readonly string[];
}

export interface Kinds {
  simulation: { options: SimulateOptions; result: Simulation };
  seats: { options: SeatsOptions; result: SeatAdvice };
  strategy: { options: StrategyOptions; result: StrategyTest };
}
export type Kind = keyof Kinds;

export interface Kept<Of extends Kind> {
  readonly origin: Origin;
  readonly options: Kinds[Of]["options"];
  readonly result: Kinds[Of]["result"];
  /** False while runs are coming in, and after "Stop". */
  readonly isComplete: boolean;
}

export interface KeptWhatIf extends Kept<"simulation"> {
  /** It goes by this number while its name is empty. */
  readonly number: number;
  readonly name: string;
}

/** A what-if as it is typed. */
export interface Plan {
  readonly name: string;
  readonly seats: readonly (readonly [school: string, seats: string])[];
  readonly length: string;
  readonly lengths: readonly (readonly [level: string, length: string])[];
}

/** Whatever is missing has its default, which may depend on the source. */
export interface Studies {
  readonly source?: SourceName;
  readonly files: DemandFiles;
  /** By option, as typed or chosen. */
  readonly entered: Readonly<Record<string, string>>;
  readonly methods: Readonly<Partial<Record<Kind, readonly MethodName[]>>>;
  readonly plan?: Plan;
  readonly results: { readonly [Of in Kind]?: Kept<Of> };
  readonly whatIfs: readonly KeptWhatIf[];
}

export const FRESH_STUDIES: Studies = {
  files: {},
  entered: {},
  methods: {},
  results: {},
  whatIfs: [],
};

export type Interim<Of extends Kind> = (
  progress: { readonly done: number; readonly total: number },
  result?: Kinds[Of]["result"],
) => void;
