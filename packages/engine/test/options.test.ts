import { expect, test, vi } from "vitest";
import { runOption } from "../src/base/option.js";
import { wholeNumber } from "../src/base/rule.js";
import * as front from "../src/entries/private/options.js";
import { allocate, createReceipt, methods, verify } from "../src/index.js";
import { buildProblem } from "../src/model/problem.js";
import { METHOD_OPTIONS, RUN_OPTIONS } from "../src/solve/contract/options.js";
import { COST_OPTIONS } from "../src/solve/objective/cost-options.js";
import { ALLOCATE_OPTIONS } from "../src/solve/options/task-options.js";
import { REGISTRY } from "../src/solve/runner/registry.js";
import { Runner } from "../src/solve/runner/runner.js";
import { describeStudy } from "../src/tasks/simulation/stored-runs.js";
import { inputOf, randomMarket } from "./support/markets.js";

const market = randomMarket({ students: 40, schools: 5, seats: 38, length: 3 });

/** For each option of a method, a value that is not its default under any method. */
const OTHER = {
  objective: "squared",
  friendsWeight: 3,
  balanceWeight: 1,
  balanceTolerance: 5,
  protect: "complete",
  completeList: 2,
  noWorseThan: "amsterdam",
  waivePriorities: true,
  twinsRule: "may-part",
  start: "da-mtb",
  population: 6,
  generations: 3,
  crossover: 0.5,
  mutation: 0.01,
  selection: "roulette",
  crossoverOperator: "school-block",
  mutationOperator: "swap",
  timeLimit: 1000,
  polish: false,
  prove: "always",
  extraSeats: 9,
  onlyRanked: true,
  placeRest: true,
  reserves: "on-top",
  shareNumber: "friends",
};

test("every option of a method is read by some method, and has a value to try here", () => {
  const read = new Set(Object.values(REGISTRY).flatMap(({ options }) => options));
  expect([...read].sort()).toEqual(Object.keys(METHOD_OPTIONS).sort());
  expect([...Object.keys(OTHER), "fitness"].sort()).toEqual([...read].sort());
});

test("a flag is its option's name, has help, and a plain default passes its own check", () => {
  const tables = Object.entries(front).filter(([name]) => name.endsWith("_OPTIONS"));
  const declared = tables
    .flatMap(([, table]) => Object.entries(table))
    .filter(([, { flag }]) => flag);
  const otherwise = new Set();
  for (const [name, { flag, help, default: usual, rule }] of declared) {
    if (flag.split(" ")[0] !== `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`)
      otherwise.add(flag);
    expect(help(usual)).not.toMatch(/undefined|\[object|^$/);
    if (usual !== undefined && usual.constructor !== Object)
      expect(rule.accepts(usual), name).toBe(true);
  }
  expect([...otherwise].sort()).toEqual([
    "--alias <typed=school>",
    "--column <name=header>",
    "--no-polish",
  ]);
});

/** `optimal` reads these only where it must search, as it does for priority. */
const OF_A_SEARCH = ["prove", "timeLimit"];

test("where optimal searches, it records how, and none of the parameters of evolution", async () => {
  const students = market.students.map((student, row) =>
    row % 3 ? { ...student, priority: student.choices[0] } : student,
  );
  const input = { ...market, students };
  const asked = { method: "optimal", seed: 1, prove: "always", timeLimit: 1000 };
  const result = await allocate(input, asked);
  const { options } = result.summary;
  expect(options).toMatchObject({ prove: "always", timeLimit: 1000 });
  expect(options).not.toHaveProperty("population");
  const again = await allocate(input, { ...options, method: "optimal", seed: 1 });
  expect([again.allocation, again.summary.options]).toEqual([result.allocation, options]);
});

test.each(methods.map(({ name }) => name))(
  "%s records what it reads, and its record gives the same run",
  async (method) => {
    const result = await allocate(market, {
      ...OTHER,
      placeRest: method !== "genetic-2016",
      method,
      seed: 1,
    });
    const { options } = result.summary;
    const unread = method === "optimal" ? OF_A_SEARCH : [];
    for (const name of REGISTRY[method].options)
      expect(options[name], name).toBe(unread.includes(name) ? undefined : OTHER[name]);
    const again = await allocate(market, { ...options, method, seed: 1 });
    expect([again.allocation, again.summary.options]).toEqual([result.allocation, options]);
  },
);

test("each option of the cost has a goal of its own, and no other option has", () => {
  const runner = new Runner(buildProblem(market));
  const ownGoal = Object.keys(OTHER).filter(
    (name) => runner.goal({ [name]: OTHER[name] }) !== runner.goal({}),
  );
  expect(ownGoal).toEqual(Object.keys(COST_OPTIONS));
});

test("each option but the kernel tells one file of runs from another", () => {
  const header = (options) =>
    JSON.stringify(
      describeStudy({
        seed: "1",
        source: { input: market },
        methods: ["genetic"],
        levels: [],
        options,
      }),
    );
  const alike = Object.entries({ ...OTHER, backend: "ts" }).filter(
    ([name, value]) => header({ [name]: value }) === header({}),
  );
  expect(alike).toEqual([["backend", "ts"]]);
});

test("an option that is only declared is checked, recorded, replayed, and warned of where unused", async ({
  onTestFinished,
}) => {
  const rounds = runOption({
    rule: wholeNumber(1, 9),
    default: 3,
    topic: "method",
    recorded: "where read",
  });
  const tables = [METHOD_OPTIONS, RUN_OPTIONS, ALLOCATE_OPTIONS];
  for (const table of tables) table.rounds = rounds;
  onTestFinished(() => {
    for (const table of tables) delete table.rounds;
  });
  vi.spyOn(REGISTRY.rsd, "options", "get").mockReturnValue(["rounds"]);
  const run = vi.spyOn(REGISTRY.rsd, "run");
  const input = inputOf({ A: 1 }, { a: "A" });

  await expect(allocate(input, { rounds: 10 })).rejects.toThrow("Use a whole number from 1 to 9.");
  expect((await allocate(input, { method: "rsd" })).summary.options.rounds).toBe(3);
  const receipt = createReceipt(input, await allocate(input, { method: "rsd", rounds: 5 }));
  run.mockClear();
  await verify(input, receipt);
  expect(run.mock.lastCall[0].settings.rounds).toBe(5);
  const { summary } = await allocate(input, { method: "ttc", rounds: 5 });
  expect([summary.options.rounds, summary.warnings]).toEqual([
    undefined,
    ['The option "rounds" has no effect on ttc.'],
  ]);
});
