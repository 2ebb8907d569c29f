import { expect, test } from "vitest";
import { barChart } from "../src/documents/charts.js";
import { inEnglish } from "../src/documents/language.js";
import { strategyVerdict } from "../src/documents/strategy-report.js";
import { whatIfsPage } from "../src/documents/what-if-report.js";
import { simulationsCsv } from "../src/files/write/studies.js";
import { adviseSeats, generate, simulate, testStrategies } from "../src/index.js";
import { adviseSeatsOn } from "../src/tasks/seats/advise.js";
import { thisThread } from "../src/tasks/simulation/batch.js";
import { createExperiment } from "../src/tasks/simulation/experiment.js";
import { simulateOn } from "../src/tasks/simulation/simulate.js";
import { testStrategiesOn } from "../src/tasks/simulation/strategy.js";
import { inputOf } from "./support/markets.js";

const PAPER = { preset: "paper" };
const oneByOne = () => ({ ...thisThread(createExperiment), batchMs: 0 });

test("what a study shows on the way is the result of a study of that length", async () => {
  const options = { seed: 1, methods: ["rsd", "boston"] };
  const [simulations, tests] = [[], []];
  await simulateOn(oneByOne(), PAPER, { ...options, runs: 3 }, undefined, (soFar) =>
    simulations.push(soFar()),
  );
  await testStrategiesOn(oneByOne(), PAPER, { ...options, samples: 2, draws: 1 }, (soFar) =>
    tests.push(soFar()),
  );
  expect(simulations).toEqual(
    await Promise.all([1, 2, 3].map((runs) => simulate(PAPER, { ...options, runs }))),
  );
  const lengths = [
    { samples: 1, draws: 0 },
    { samples: 2, draws: 0 },
    { samples: 2, draws: 1 },
  ];
  expect(tests).toEqual(
    await Promise.all(lengths.map((length) => testStrategies(PAPER, { ...options, ...length }))),
  );
});

test("seat advice on the way is that of so many fresh draws", async () => {
  const options = { seed: 1, method: "rsd", extra: 3, draws: 4 };
  const seen = [];
  await adviseSeatsOn(oneByOne(), PAPER, { ...options, runs: 2 }, (soFar) => seen.push(soFar()));
  expect(seen).toEqual(
    await Promise.all([1, 2].map((runs) => adviseSeats(PAPER, { ...options, runs }))),
  );
});

test("a loss is a bar to the left of 0, and a gain one to the right", () => {
  const rows = [-1, 3].map((value) => ({ label: "", figures: [], bars: [{ value }] }));
  const { text } = barChart(inEnglish, {
    title: "",
    headers: [""],
    axisLabel: "",
    isSigned: true,
    rows,
  });
  const bars = [...text.matchAll(/<rect.*? x="(.*?)".*? width="(.*?)"/g)];
  expect(bars.map((match) => match.slice(1))).toEqual([
    ["0%", "25%"],
    ["25%", "75%"],
  ]);
});

test("what-ifs with other methods and runs stand under the methods that they have", async () => {
  const input = generate({ ...PAPER, seed: 1 });
  const named = [
    {
      name: "=A",
      simulation: await simulate(input, { seed: 1, runs: 2, methods: ["rsd"], listLength: 2 }),
    },
    {
      name: "<B>",
      simulation: await simulate(input, {
        seed: 1,
        runs: 4,
        methods: ["rsd", "boston"],
        listLength: 1,
      }),
    },
  ];
  const page = whatIfsPage(named, inEnglish);
  const text = page.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
  const asItIs = (100 * named[1].simulation.results[0].measures.top1.mean).toFixed(2);
  expect(text).toContain(`rsd Measure As it is =A &#60;B&#62; First choice, % ${asItIs}`);
  expect(text).toContain("boston Measure As it is &#60;B&#62; First");
  expect(text).toContain("boston is not strategy-proof");
  expect(text.match(/cut shorter/g)).toHaveLength(1);
  const { mean } = named[0].simulation.differences[0].measures.unplaced;
  expect(simulationsCsv(named, false, {})).toContain(`\n'=A,rsd,rsd,(all),unplaced,${mean},`);
});

test("where no school is oversubscribed, the verdict says that nothing was tested", async () => {
  const tested = await testStrategies(inputOf({ A: 2, B: 2 }, { a: "A B" }), {
    seed: 1,
    samples: 2,
    draws: 0,
    methods: ["boston"],
  });
  expect(strategyVerdict(tested, inEnglish, {})).toContain("nothing to test");
});
