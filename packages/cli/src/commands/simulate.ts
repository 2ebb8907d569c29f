import { InputError, type SimulateOptions } from "@schoolmatch/engine";
import { simulationReport } from "@schoolmatch/engine/formats";
import { SIMULATE_RULES } from "@schoolmatch/engine/private/checks";
import { simulateOn } from "@schoolmatch/engine/private/studies";
import type { Command } from "commander";
import { isStream, STANDARD_OUTPUT } from "../files/check-outputs.js";
import { RunFile } from "../files/run-file.js";
import { writeOutputs } from "../files/write-files.js";
import { addRunFlags, list, number, numberOrByName, numbersByName } from "../flags.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { simulationLines } from "../terminal/simulation.js";
import { print, printJson } from "../terminal/text.js";

interface Flags extends StudyFlags, SimulateOptions {
  readonly out?: string;
  readonly report?: string;
}

export function addSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("repeat methods over fresh lotteries or cohorts, with 95% intervals");
  addStudyFlags(command)
    .option("--report <file.html>", "a printable page with charts")
    .option("--out <file.jsonl>", "store the runs as they finish; the same command then resumes")
    .optionsGroup("What if, beside the same runs without it:")
    .option(
      "--add-seats <school=n>",
      "more seats at a school, or fewer; may be repeated",
      numbersByName,
    )
    .option(
      "--list-length <n>",
      "other list lengths, or by level as in havo=12,vwo=12",
      numberOrByName,
    )
    .optionsGroup("Methods and runs:")
    .option("--methods <a,b>", "from the methods below (default: amsterdam,genetic)", list)
    .option("--runs <n>", "how many (default: 100)", number);
  addRunFlags(command).action(runSimulate);
}

async function runSimulate({ out, report, ...flags }: Flags): Promise<void> {
  if (out !== undefined && (out === STANDARD_OUTPUT || isStream(out))) {
    throw new InputError([
      { option: "out", cause: "Runs must be read back to resume.", remedy: "Give a file." },
    ]);
  }
  const [source, options] = await loadStudy(flags, {
    rules: SIMULATE_RULES,
    outputs: { out, report },
  });
  const store = out === undefined ? undefined : new RunFile(out);
  const seed = options.seed ?? (await store?.storedSeed());
  const simulation = await conductWatched(flags, (workforce, control) =>
    simulateOn(workforce, source, { ...options, ...control, seed }, store),
  );
  await writeOutputs({ report }, { report: () => simulationReport(simulation) });
  if (flags.json) printJson(simulation);
  else if (report !== STANDARD_OUTPUT) print(simulationLines(simulation));
}
