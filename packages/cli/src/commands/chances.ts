import type { Chances, ChancesOptions, Estimate, LotteryBand } from "@schoolmatch/engine";
import { CHANCES_OPTIONS, CHILD_OPTIONS } from "@schoolmatch/engine/private/options";
import { chancesOn } from "@schoolmatch/engine/private/studies";
import {
  countOf,
  describeByHand,
  describeCompleteLists,
  formatCount,
  formatPercent,
  inEnglish,
} from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { addFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { type Column, table, wrapIf } from "../terminal/table.js";
import { print, printJson, wrap } from "../terminal/text.js";

export function addChances(program: Command): void {
  const command = program
    .command("chances")
    .description("estimate one child's chance of each school on a list");
  addStudyFlags(addFlags(command, CHILD_OPTIONS));
  addFlags(addMethodFlag(command, CHANCES_OPTIONS), { runs: CHANCES_OPTIONS.runs });
  addRunFlags(command, CHANCES_OPTIONS).action(runChances);
}

async function runChances(flags: StudyFlags & ChancesOptions): Promise<void> {
  const [source, options] = await loadStudy(flags, { table: CHANCES_OPTIONS });
  const chances = await conductWatched(flags, (workforce, control) =>
    chancesOn(workforce, source, { ...options, ...control }),
  );
  if (flags.json) printJson(chances);
  else print(chancesLines(chances, "students" in source));
}

function chancesLines(chances: Chances, fromFiles: boolean): string[] {
  const { method, seed, runs, schools, ranks, none, byLottery } = chances;
  // Tied schools share a rank, and get a letter each so that the second table can name them.
  const numberAt = (position: number): string => {
    const rank = ranks?.[position] ?? position + 1;
    if (!ranks || ranks.indexOf(rank) === ranks.lastIndexOf(rank)) return `${rank}.`;
    const place = position - ranks.indexOf(rank);
    return `${rank}${String.fromCharCode(97 + (place % 26)).repeat(1 + Math.floor(place / 26))}.`;
  };
  const rows = [
    ...schools.map(({ school, chance }, position) => ({
      label: `${numberAt(position)} ${school}`,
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
        title: numberAt(position),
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
    ...wrapIf(describeCompleteLists(chances, inEnglish)),
    ...wrapIf(describeByHand([chances], inEnglish)),
    "",
    ...table(columns, rows),
    ...(byLottery.length > 0 ? ["", ...table(bandColumns, byLottery)] : []),
  ];
}
