import {
  type AllocateOptions,
  allocate,
  type GenerateOptions,
  generate,
  type Input,
  type Result,
  type UpdateResult,
  update,
  waitingLists,
} from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { median, table } from "./measure.js";

const METHODS = ["genetic", "optimal", "da-stb", "da-mtb", "amsterdam"] as const;
const SEEDS = 20;
/** Of every hundred students, one withdraws and one comes late. */
const ONE_IN = 100;

type Case = [name: string, cohort: GenerateOptions, options: AllocateOptions];

const CASES: Case[] = [
  ...METHODS.map((method): Case => [`\`${method}\``, {}, { method }]),
  ["`optimal`, with ties", { ties: 0.3 }, { method: "optimal" }],
  [
    "`genetic`, with priorities",
    { siblings: 0.15, zones: 0.4 },
    { method: "genetic", generations: 10 },
  ],
  [
    "`genetic`, with twins and friends",
    { twins: 0.02, friends: 0.2 },
    { method: "genetic", prove: "never", generations: 30 },
  ],
];

export async function updates(): Promise<string> {
  return `${await oneLateStudent()}\n\n${await cities()}`;
}

function only(input: Input, isIn: (row: number) => boolean): Input {
  return { ...input, students: input.students.filter((_, row) => isIn(row)) };
}

async function updater(
  first: Input,
  result: Result,
  options: AllocateOptions,
): Promise<(today: Input) => Promise<UpdateResult>> {
  const lists = options.method === "da-mtb" ? await waitingLists(first, result) : undefined;
  return (today) =>
    update(today, {
      method: "genetic",
      ...options,
      allocation: result.allocation,
      waitingLists: lists,
    });
}

/** How many of 120 students get another place when one more comes. */
async function oneLateStudent(): Promise<string> {
  const rows: string[][] = [];
  for (const method of METHODS) {
    const counts: [number[], number[]] = [[], []];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const all = only(generate({ preset: "paper", scale: 1.3, seed }), (row) => row <= 120);
      const first = only(all, (row) => row < 120);
      const options = { method, seed };
      const result = await allocate(first, options);
      const after = [
        await allocate(all, options),
        await (await updater(first, result, options))(all),
      ];
      after.forEach(({ allocation }, way) => {
        counts[way].push(
          result.allocation.filter(({ school }, row) => school !== allocation[row].school).length,
        );
      });
    }
    rows.push([
      `\`${method}\``,
      ...counts.map((own) => `${median(own)} (${Math.min(...own)} to ${Math.max(...own)})`),
    ]);
  }
  return table(["Method", "Running again", "`update`"], rows);
}

async function cities(): Promise<string> {
  const rows: string[][] = [];
  for (const scale of [1, 10]) {
    for (const [name, cohort, given] of CASES) {
      const all = structuredClone(generate({ seed: 1, scale, ...cohort }));
      const isSingle = (row: number): boolean => !all.students[row].twins;
      const first = only(all, (row) => row % ONE_IN !== 0 || !isSingle(row));
      const today = only(all, (row) => row % ONE_IN !== 1);
      const options = { ...given, seed: 1 };
      const run = await updater(first, await allocate(first, options), options);
      const start = process.cpuUsage();
      const { update: figures, gap, unplacedGap } = (await run(today)).summary;
      const { user, system } = process.cpuUsage(start);
      const { withdrew: _, late: __, ...moves } = figures.changes;
      const moved = Object.values(moves).reduce((sum, count) => sum + count, 0);
      const proof = figures.proven
        ? "proven"
        : gap === null
          ? `${unplacedGap} unplaced`
          : formatCount(gap);
      rows.push([
        formatCount(all.students.length),
        name,
        formatTime((user + system) / 1000),
        formatCount(moved),
        figures.proven === undefined ? "" : proof,
      ]);
    }
  }
  return table(
    ["Students", "Method", "Processor time", "Others who move", "Gap to the bound"],
    rows,
  );
}
