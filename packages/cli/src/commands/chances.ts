import type { Chances, ChancesOptions, Estimate, LotteryBand } from "@schoolmatch/engine";
import { CHANCES_RULES } from "@schoolmatch/engine/private/checks";
import { chancesOn } from "@schoolmatch/engine/private/studies";
import { countOf, formatCount, formatPercent } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { addMethodFlag, addRunFlags, list, number } from "../flags.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { type Column, table } from "../terminal/table.js";
import { print, printJson, wrap } from "../terminal/text.js";

export function addChances(program: Command): void {
  const command = program
    .command("chances")
    .description("estimate one child's chance of each school on a list")
    .requiredOption("--list <a,b,c>", "the child's schools, best first", list)
    .option("--level <level>", "the child's level")
    .option("--priority-at <school>", "the school where the child holds priority");
  addMethodFlag(addStudyFlags(command), "amsterdam").option(
    "--runs <n>",
    "how many (default: 4000; 200 for an optimising method)",
    number,
  );
  addRunFlags(command).action(runChances);
}

async function runChances(flags: StudyFlags & ChancesOptions): Promise<void> {
  const [source, options] = await loadStudy(flags, { rules: CHANCES_RULES });
  const chances = await conductWatched(flags, (workforce, control) =>
    chancesOn(workforce, source, { ...options, ...control }),
  );
  if (flags.json) printJson(chances);
  else print(chancesLines(chances, "students" in source));
}

function chancesLines(
  { method, seed, runs, schools, none, byLottery }: Chances,
  fromFiles: boolean,
): string[] {
  const rows = [
    ...schools.map(({ school, chance }, position) => ({
      label: `${position + 1}. ${school}`,
      chance,
    })),
    { label: "None of these", chance: none },
  ];
  const columns: Column<{ label: string; chance: Estimate }>[] = [
    { title: "School", left: true, cell: ({ label }) => label },
    { title: "Chance", cell: ({ chance }) => formatPercent(chance.mean) },
    {
      title: "95% interval",
      cell: ({ chance }) =>
        `${formatPercent(chance.low ?? 0)} to ${formatPercent(chance.high ?? 1)}`,
    },
  ];
  const whole = ({ mean }: Estimate): string => `${Math.round(100 * mean)}%`;
  const bandColumns: Column<LotteryBand>[] = [
    {
      title: "Lottery number",
      left: true,
      cell: ({ from, to }) => `${formatCount(from)} to ${formatCount(to)}`,
    },
    ...schools.map(
      (_, position): Column<LotteryBand> => ({
        title: `${position + 1}.`,
        cell: (band) => whole(band.schools[position].chance),
      }),
    ),
    { title: "None", cell: (band) => whole(band.none) },
  ];
  const others = fromFiles
    ? "as one more student beside those in the files"
    : "among synthetic students, so these are estimates from a model";
  return [
    ...wrap(`Under ${method}, over ${countOf(runs, "run")} from seed ${seed}, ${others}.`),
    "",
    ...table(columns, rows),
    ...(byLottery.length > 0 ? ["", ...table(bandColumns, byLottery)] : []),
  ];
}
