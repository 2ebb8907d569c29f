import type { SeatsOptions } from "@schoolmatch/engine";
import type { WriteOptions } from "@schoolmatch/engine/formats";
import { LANGUAGE_OPTIONS, type LanguageOptions } from "@schoolmatch/engine/private/language";
import { checkOptions, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import { writeSchools } from "@schoolmatch/engine/private/seats";
import { adviseSeatsOn, SEAT_OPTIONS, SEATS_OPTIONS } from "@schoolmatch/engine/private/studies";
import type { Command } from "commander";
import { addOverwriteFlag, keepEarlierWork, type OverwriteFlag } from "../files/kept-files.js";
import { writeOutputs } from "../files/write-files.js";
import { addFlags, addRunFlags } from "../flags.js";
import { formatOfOut, outProblems, printWritten } from "../out-file.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { seatLines } from "../terminal/seats.js";
import { printJson } from "../terminal/text.js";

interface Flags extends StudyFlags, SeatsOptions, LanguageOptions, WriteOptions, OverwriteFlag {
  readonly out?: string;
  readonly report?: string;
}

export function addSeats(program: Command): void {
  const command = program
    .command("seats")
    .description("find the schools where extra seats help most");
  addFlags(command.optionsGroup("The seats:"), SEAT_OPTIONS);
  addStudyFlags(command)
    .option("--out <file>", "the schools with the advised seats, as .csv, .xlsx or .json")
    .option("--report <file.html>", "a printable page with the curve");
  addFlags(addOverwriteFlag(command), { ...WRITE_OPTIONS, ...LANGUAGE_OPTIONS });
  const { method, draws, runs } = SEATS_OPTIONS;
  addFlags(command.optionsGroup("Method and draws:"), { method, draws, runs });
  addRunFlags(command, SEATS_OPTIONS).action(runSeats);
}

async function runSeats({
  out,
  report,
  language,
  csvSeparator,
  overwrite,
  ...flags
}: Flags): Promise<void> {
  const [source, options] = await loadStudy(flags, {
    table: SEATS_OPTIONS,
    outputs: { out, report },
    problems: [
      ...outProblems({ out }),
      ...checkOptions({ language, csvSeparator }, { ...LANGUAGE_OPTIONS, ...WRITE_OPTIONS }),
    ],
  });
  await keepEarlierWork({ out, report }, { overwrite, seed: flags.seed });
  const advice = await conductWatched(flags, (workforce, control) =>
    adviseSeatsOn(workforce, source, { ...options, ...control }),
  );
  const outputs = await writeOutputs(
    { out, report },
    {
      out: (path) => writeSchools(advice, formatOfOut(path), { csvSeparator }),
      report: async () => (await import("../worded.js")).seatsReport(advice, { language }),
    },
  );
  if (flags.json) printJson(advice);
  else printWritten(seatLines(advice), outputs, false);
}
