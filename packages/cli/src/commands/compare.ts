import { type CompareOptions, compare } from "@schoolmatch/engine";
import { comparisonCsv, type WriteOptions } from "@schoolmatch/engine/formats";
import { LANGUAGE_OPTIONS, type LanguageOptions } from "@schoolmatch/engine/private/language";
import { COMPARE_OPTIONS, checkOptions, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import { type Command, Option } from "commander";
import { addOverwriteFlag, keepEarlierWork, type OverwriteFlag } from "../files/kept-files.js";
import { writeFiles, writeOutputs } from "../files/write-files.js";
import { addFlags, addInputFlags, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadRun } from "../load.js";
import { comparisonLines } from "../terminal/comparison.js";
import { watched } from "../terminal/progress.js";
import { print, printJson, printWarnings, toJson } from "../terminal/text.js";

interface Flags extends InputFlags, CompareOptions, WriteOptions, LanguageOptions, OverwriteFlag {
  readonly out?: string;
  readonly report?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

const OUTPUT_OPTIONS = { ...LANGUAGE_OPTIONS, ...WRITE_OPTIONS };

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("run the methods on one input, over many draws");
  addInputFlags(command)
    .optionsGroup("Output:")
    .option("--json", "print JSON in place of the table")
    .addOption(new Option("--csv", "print CSV in place of the table").conflicts("json"))
    .option("--out <file>", "also write the comparison, as .csv or .json")
    .option("--report <file.html>", "a printable page with charts");
  addFlags(addOverwriteFlag(command), OUTPUT_OPTIONS);
  const { methods, sweep, draws } = COMPARE_OPTIONS;
  addFlags(command.optionsGroup("Methods and draws:"), { methods, sweep, draws });
  addRunFlags(command, COMPARE_OPTIONS).action(runCompare);
}

async function runCompare(flags: Flags): Promise<void> {
  const [inputFlags, { out, report, json, csv, csvSeparator, language, overwrite: _, ...given }] =
    splitInputFlags(flags);
  const [input, options] = await loadRun(inputFlags, given, {
    table: COMPARE_OPTIONS,
    outputs: { out, report },
    problems: checkOptions({ csvSeparator, language }, OUTPUT_OPTIONS),
  });
  await keepEarlierWork({ out, report }, flags);
  const comparison = await watched(({ signal, update }) =>
    compare(input, {
      ...options,
      signal,
      onProgress: ({ done, total }) => update(done / total, `draw ${done} of ${total}`),
    }),
  );
  await writeOutputs(
    { out, report },
    {
      out: (path) =>
        /\.json$/i.test(path)
          ? `${toJson(comparison)}\n`
          : comparisonCsv(comparison, { csvSeparator }),
      report: async () =>
        (await import("../worded.js")).comparisonReport(input, comparison, { language }),
    },
  );
  printWarnings(comparison.warnings);
  if (json) printJson(comparison);
  else if (csv) writeFiles([{ path: "-", content: comparisonCsv(comparison, { csvSeparator }) }]);
  else if (out !== "-" && report !== "-") print(comparisonLines(comparison));
}
