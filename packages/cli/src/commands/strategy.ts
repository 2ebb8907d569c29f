import type { StrategyOptions, StrategyTest } from "@schoolmatch/engine";
import { STRATEGY_OPTIONS } from "@schoolmatch/engine/private/options";
import { payoffOf, type TacticResult, testStrategiesOn } from "@schoolmatch/engine/private/studies";
import {
  countOf,
  describeCompleteLists,
  formatCount,
  formatDecimal,
  formatEstimate,
  formatPercent,
  inEnglish,
} from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { addFlags, addRunFlags } from "../flags.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { type Column, table, wrapIf } from "../terminal/table.js";
import { print, printJson, wrap } from "../terminal/text.js";

type Row = TacticResult & { readonly method: string };

const DESCRIPTIONS: Readonly<Record<Row["tactic"], string>> = {
  shorten: "list only the first choice",
  pad: "follow it with the most oversubscribed schools",
  skip: "leave out a long shot, where that looks wise",
  befriend: "keep the list, and name a stranger with the same first choice as a friend",
};

const NAME_COLUMNS: readonly Column<Row>[] = [
  { title: "Method", left: true, cell: ({ method }) => method },
  { title: "Tactic", left: true, cell: ({ tactic }) => tactic },
];

const LONE_COLUMNS: readonly Column<Row>[] = [
  ...NAME_COLUMNS,
  { title: "Ranks\ngained", cell: (row) => gainOf(row).mean },
  { title: "95%\ninterval", cell: (row) => gainOf(row).margin },
  { title: "Better", cell: ({ better, samples }) => formatPercent(better / (samples || 1)) },
  { title: "Worse", cell: ({ worse, samples }) => formatPercent(worse / (samples || 1)) },
  {
    title: "More\nunplaced",
    cell: ({ stranded, samples }) => formatPercent(stranded / (samples || 1)),
  },
  { title: "Pays?", left: true, cell: verdict },
];

export function addStrategy(program: Command): void {
  const command = program
    .command("strategy")
    .description("measure whether a list that is not honest pays");
  const { methods, tactics, samples, draws } = STRATEGY_OPTIONS;
  addFlags(addStudyFlags(command).optionsGroup("Methods and runs:"), {
    methods,
    tactics,
    samples,
    draws,
  });
  addRunFlags(command, STRATEGY_OPTIONS).action(runStrategy);
}

async function runStrategy(flags: StudyFlags & StrategyOptions): Promise<void> {
  const [source, options] = await loadStudy(flags, { table: STRATEGY_OPTIONS });
  const test = await conductWatched(flags, (workforce, control) =>
    testStrategiesOn(workforce, source, { ...options, ...control }),
  );
  if (flags.json) printJson(test);
  else print(strategyLines(test));
}

function strategyLines(test: StrategyTest): string[] {
  const { methods, students, seed } = test;
  const rows = methods.flatMap(({ method, tactics }) =>
    tactics.map((result) => ({ method, ...result })),
  );
  const samples = Math.max(...rows.map((row) => row.samples));
  const shareColumns = rows[0].shared.map(
    ({ share }, index): Column<Row> => ({
      title: `${100 * share}%`,
      cell: ({ shared }) =>
        `${formatDecimal(shared[index].meanRank.mean, 3)} (${formatDecimal(shared[index].unplaced, 0)})`,
    }),
  );
  const users: Column<Row> = {
    title: "Can use it",
    cell: ({ shared }) => formatCount(shared.at(-1)?.users ?? 0),
  };
  return [
    ...wrap(
      `${countOf(students, "student")}, seed ${seed}. Ranks are by the true list; no seat on it counts as one past its end. A tactic is used by students whose first choice is oversubscribed:`,
    ),
    ...methods[0].tactics.map(({ tactic }) => `  ${tactic.padEnd(10)}${DESCRIPTIONS[tactic]}`),
    ...wrapIf(describeCompleteLists(test, inEnglish)),
    "",
    ...wrap(
      `One student uses a tactic, against the honest list in the same draw (${countOf(samples, "sample")}):`,
    ),
    "",
    ...table(LONE_COLUMNS, rows),
    ...(shareColumns.length === 0
      ? []
      : [
          "",
          ...wrap(
            "A share of them use it. Mean rank of everyone (and students without a seat on their list):",
          ),
          "",
          ...table([...NAME_COLUMNS, users, ...shareColumns], rows),
        ]),
  ];
}

function gainOf({ gain }: Row): { mean: string; margin: string } {
  return formatEstimate(gain, { decimals: 2, factor: 1 }, inEnglish, true);
}

function verdict(row: Row): string {
  const payoff = payoffOf(row);
  return payoff === "unusable" ? "nobody can use it" : payoff;
}
