// What `--out` means for a command that writes an allocation.
import type { InputProblem } from "@schoolmatch/engine";
import type { OutputFormat } from "@schoolmatch/engine/formats";
import { endingOf } from "./document-problems.js";
import { STANDARD_OUTPUT } from "./files/paths.js";
import type { Output } from "./files/write-files.js";
import { commandProblem } from "./problems.js";
import { plain, print } from "./terminal/text.js";

export function formatOfOut(path: string): OutputFormat {
  const extension = endingOf(path);
  return extension === "json" || extension === "xlsx" ? extension : "csv";
}

export function outProblems({ out, carry }: { out?: string; carry?: unknown }): InputProblem[] {
  const problems: InputProblem[] = [];
  if (/\.(xls|ods|tsv|pdf|html?)$/i.test(out ?? ""))
    problems.push(commandProblem({ option: "out", code: "unknown-output-format", params: {} }));
  if (carry && out === undefined)
    problems.push(commandProblem({ option: "carry", code: "carry-without-output", params: {} }));
  return problems;
}

/** Prints a summary with the files that were written. It makes way for an output that is printed. */
export function printWritten(
  summary: readonly string[],
  outputs: readonly Output[],
  suggested: string | false,
): void {
  const written = outputs.map(({ path }) => path).filter((path) => path !== STANDARD_OUTPUT);
  const closing = [
    ...written.map((path) => `Wrote ${plain(path)}`),
    ...(suggested ? [`Add --out ${suggested} to save who goes where.`] : []),
  ];
  print(
    [...summary, "", ...closing],
    written.length < outputs.length ? process.stderr : process.stdout,
  );
}
