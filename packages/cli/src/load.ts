import {
  type AllocateOptions,
  type Assignment,
  type Demand,
  type Input,
  InputError,
  type InputProblem,
  type Receipt,
} from "@schoolmatch/engine";
import type { ReadOptions } from "@schoolmatch/engine/formats";
import {
  ReadError,
  readAllocation,
  readDemand,
  readInput,
  readInputOf,
} from "@schoolmatch/engine/formats";
import { checkOptions, type OptionTable, splitOptions } from "@schoolmatch/engine/private/options";
import { briefWarnings, explainingWarnings } from "@schoolmatch/engine/private/problems";
import { checkOutputs, type Paths } from "./files/check-outputs.js";
import { readFile } from "./files/read-file.js";
import { type InputFlags, inputPaths, TABLE_FLAGS, tableFiles } from "./input-flags.js";
import { loadLists } from "./published-lists.js";
import { type ListsFlags, startPath } from "./receipt-source.js";
import { withFlagHints } from "./remedies.js";
import { printUnderstood, printWarnings } from "./terminal/text.js";

interface Purpose {
  readonly carry?: ReadOptions["carry"];
  /** The receipt whose input this should be. */
  readonly receipt?: Receipt;
}

export interface RunChecks extends Purpose {
  readonly table: OptionTable;
  readonly outputs?: Paths;
  /** The files that the command reads beside the tables and the start. */
  readonly inputs?: readonly (string | undefined)[];
  /** What the command itself found wrong with its flags. */
  readonly problems?: readonly InputProblem[];
}

/** Reads the input. The problems already found in the flags come in the same error as its own. */
export async function loadInput(
  flags: InputFlags,
  flagProblems: readonly InputProblem[],
  { carry, receipt }: Purpose = {},
): Promise<Input> {
  const problems = [...flagProblems];
  const note = (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) problems.push(problem);
  };
  for (const path of new Set(inputPaths(flags))) {
    try {
      readFile(path);
    } catch (error) {
      note(error);
    }
  }
  if (problems.length > flagProblems.length) throw new InputError(problems);

  const [, readOptions] = splitOptions(flags, TABLE_FLAGS);
  const tables = tableFiles(flags);
  const options = { ...readOptions, carry };
  const read = await (receipt
    ? readInputOf(receipt, tables, options)
    : readInput(tables, options)
  ).catch((error) => {
    if (error instanceof ReadError) {
      printUnderstood(error.understood.sentences);
      printWarnings(explainingWarnings(withFlagHints(error)));
    }
    return note(error);
  });
  if (!read || problems.length > 0) throw new InputError(problems);
  printUnderstood(read.understood?.sentences);
  printWarnings(briefWarnings(withFlagHints(read)));
  return read.input;
}

export async function loadAllocation(
  path: string,
  input: Input,
  { columns, aliases }: InputFlags,
): Promise<Assignment[]> {
  const { allocation, warnings } = await readAllocation(readFile(path), input, {
    columns,
    aliases,
  });
  printWarnings(warnings);
  return allocation;
}

export async function loadDemand(path: string, levels?: string): Promise<Demand> {
  const { demand, warnings } = await readDemand({
    demand: readFile(path),
    levels: levels === undefined || levels === path ? undefined : readFile(levels),
  });
  printWarnings(warnings);
  return demand;
}

/** Reads the input, and a start or waiting lists that are files. Bad options come in the same error as bad rows. */
export async function loadRun<Options extends Pick<AllocateOptions, "start">>(
  flags: InputFlags,
  given: Options,
  { table, outputs = {}, inputs = [], problems = [], ...purpose }: RunChecks,
): Promise<[Input, Options]> {
  const { previousLists, previousReceipt, ...others } = given as Options & ListsFlags;
  const options = others as Options;
  const path = startPath(options);
  const flagProblems = [
    ...checkOptions(path ? { ...options, start: undefined } : options, table),
    ...checkOutputs(outputs, [...inputPaths(flags), path, ...inputs]),
    ...problems,
  ];
  const input = await loadInput(flags, flagProblems, purpose);
  const start = path && (await loadAllocation(path, input, flags));
  const waitingLists = await loadLists({ previousLists, previousReceipt });
  return [input, { ...options, ...(start && { start }), ...(waitingLists && { waitingLists }) }];
}
