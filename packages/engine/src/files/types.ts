import type { Understanding } from "../base/understood.js";
import type { Warned } from "../locales/warnings.js";
import type { Input } from "../model/input.js";
import type { RecordedReadOptions } from "../solve/options/read-options.js";

/** A file's bytes, and the name to use for it in messages. The bytes decide how it is read. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file for each table, or `input`: one workbook or JSON file that holds the tables not given apart. */
export interface InputFiles {
  readonly schools?: InputFile;
  readonly students?: InputFile;
  readonly priorities?: InputFile;
  readonly input?: InputFile;
}

export interface ReadOptions extends RecordedReadOptions {
  /** The students' other columns to keep in `extra`: those named, or all. */
  readonly carry?: boolean | readonly string[];
}

/** Its warnings hold all that was assumed, left unused or dropped. */
export interface ReadResult extends Warned {
  readonly input: Input;
  /** `readInput` always gives it. */
  readonly understood?: Understanding;
}
