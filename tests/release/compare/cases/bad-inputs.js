import { FUNCTIONS, ODD_VALUES, PAIR, receiptOf, spell } from "./bad-options.js";
import { calls, times } from "./case.js";

const RANKED_PAIR = { ...PAIR, priorities: [{ school: "A", student: "b", priority: 1 }] };
const INPUT_PATHS = [
  ...["schools", "students", "priorities"].flatMap((table) => [table, `${table}.0`]),
  ...paths("schools.0", "id capacity levels institution origin"),
  ...paths("students.0", "id choices choices.0 level priority lottery twins friends group extra"),
  ...paths("priorities.0", "school student priority"),
];
const DEMAND = {
  schools: [{ id: "A", capacity: 3, firstChoices: 3, secondChoices: 0, thirdChoices: 0 }],
  levels: [{ level: "vwo", students: 3, listLength: 1 }],
};
const DEMAND_PATHS = [
  ...["schools", "schools.0", "levels", "levels.0"],
  ...paths("schools.0", "id capacity levels firstChoices secondChoices thirdChoices"),
  ...paths("levels.0", "level students listLength"),
];
const RECEIPT_PATHS = [
  ..."format version program method methodVersion seed options cutAtStep input result source".split(
    " ",
  ),
  ...["options.objective", "options.start", "input.schools", "input.start", "result.cost"],
];

/** @returns {import("./case.js").LibraryCase[]} */
export function badInputCases() {
  return [...ODD_VALUES.flatMap(oddValueCases), ...limitCases(), ...misuseCases()];
}

/** @type {(value: unknown) => import("./case.js").LibraryCase[]} */
function oddValueCases(value) {
  /** @type {(topic: string, places: string[], call: (library: any, place: string) => unknown) => import("./case.js").LibraryCase[]} */
  const at = (topic, places, call) =>
    places.flatMap((place) =>
      calls(topic, { [`${place} = ${spell(value)}`]: (library) => call(library, place) }),
    );
  // An object in place of the input is a cohort to a study, by default a whole city.
  const input = typeof value === "object" && value !== null ? { students: value } : value;
  return [
    ...at("input", INPUT_PATHS, ({ allocate }, path) =>
      allocate(replace(RANKED_PAIR, path, value), { seed: 1 }),
    ),
    ...at("input of", Object.keys(FUNCTIONS), (library, name) =>
      FUNCTIONS[name](library, input, (quick) => quick),
    ),
    ...at("demand", DEMAND_PATHS, ({ generate }, path) =>
      generate({ seed: 1, demand: replace(DEMAND, path, value) }),
    ),
    ...at("receipt", RECEIPT_PATHS, async (library, path) =>
      library.verify(PAIR, replace(await receiptOf(library), path, value)),
    ),
    ...at(
      "audited",
      ["rows", "rows.0", ...paths("rows.0", "student school rank")],
      ({ audit }, path) =>
        audit(PAIR, replace({ rows: [{ student: "a", school: "A" }] }, path, value).rows),
    ),
    ...at("explained", ["student"], ({ explain }) => explain(PAIR, value, { seed: 1 })),
    ...at("fitness", ["result"], ({ allocate }) =>
      allocate(PAIR, { seed: 1, generations: 2, fitness: () => value }),
    ),
    ...at("read options", ["columns", "lenient", "carry"], ({ readInput }, option) => {
      const input = { name: "pair.json", bytes: Buffer.from(JSON.stringify(PAIR)) };
      return readInput({ input }, { [option]: value });
    }),
    ...at(
      "argument of",
      "readInput readDemand readReceipt schoolsCsv studentsCsv reserveListsCsv comparisonCsv simulationReport".split(
        " ",
      ),
      (library, name) => library[name](value),
    ),
  ];
}

function limitCases() {
  /** @type {(count: number) => { id: string, capacity: number }[]} */
  const schools = (count) => times(count, (index) => ({ id: `S${index}`, capacity: 1 }));
  /** @type {(count: number, more: (index: number) => object) => object[]} */
  const students = (count, more) =>
    times(count, (index) => ({ id: `s${index}`, choices: ["S0"], ...more(index) }));
  /** @type {(count: number) => string[]} */
  const list = (count) => schools(count).map(({ id }) => id);
  return calls("limits", {
    schools: ({ allocate }) => allocate({ schools: schools(20_001), students: Array(1_000_001) }),
    list: ({ allocate }) =>
      allocate({ schools: schools(251), students: students(1, () => ({ choices: list(251) })) }),
    groups: ({ allocate }) =>
      allocate(
        { schools: schools(1), students: students(51, (index) => ({ group: `g${index}` })) },
        { balanceWeight: 1 },
      ),
    population: ({ allocate }) =>
      allocate(
        {
          schools: schools(2000),
          students: students(50, (index) => ({ group: `g${index}`, friends: "F" })),
        },
        { seed: 1, population: 10_000, balanceWeight: 1 },
      ),
    weights: ({ allocate }) =>
      allocate(
        {
          schools: schools(4),
          students: students(100_000, (index) => ({
            choices: list(4),
            friends: `F${index >> 1}`,
            group: `g${index % 2}`,
          })),
        },
        {
          seed: 1,
          objective: "top:1",
          friendsWeight: 10_000,
          balanceWeight: 10_000,
          generations: 0,
        },
      ),
    demand: ({ generate }) =>
      generate({
        seed: 1,
        demand: {
          ...DEMAND,
          schools: schools(5001).map((school) => ({ ...DEMAND.schools[0], ...school })),
        },
      }),
  });
}

function misuseCases() {
  const fitness = () => 0;
  const start = PAIR.students.map(({ id }) => ({ student: id, school: "A" }));
  const aborted = { seed: 1, signal: { aborted: true } };
  return calls("misuse", {
    methods: ({ methods }) => methods,
    "an error of one's own": ({ InputError }) => {
      throw new InputError(
        times(22, (row) => ({ file: "f", row, path: "p", option: "o", cause: "C.", remedy: "R." })),
      );
    },
    "fitness with roulette": ({ allocate }) => allocate(PAIR, { fitness, selection: "roulette" }),
    "fitness for a lottery": ({ allocate }) => allocate(PAIR, { fitness, method: "rsd", seed: 1 }),
    "a receipt of a fitness": async ({ allocate, createReceipt }) =>
      createReceipt(PAIR, await allocate(PAIR, { fitness, generations: 1 })),
    "a receipt without its start": async ({ allocate, createReceipt }) =>
      createReceipt(PAIR, await allocate(PAIR, { start })),
    "a crowded start": ({ allocate }) => allocate(PAIR, { start, seed: 1 }),
    async "an aborted allocate"({ allocate, allocationReport, generate }) {
      const input = generate({ preset: "paper", seed: 1 });
      const result = await allocate(input, aborted);
      return [result, allocationReport(input, result)];
    },
    "an aborted compare": ({ compare }) => compare(PAIR, aborted),
    "an aborted simulate": ({ simulate }) => simulate(PAIR, aborted),
    "an aborted chances": ({ chances }) => chances(PAIR, { ...aborted, list: ["A"] }),
    "an aborted testStrategies": ({ testStrategies }) => testStrategies(PAIR, aborted),
    "a faulty cohort": ({ simulate }) => simulate({ preset: "town", scael: 1 }, { runs: 0 }),
    "a faulty input with faulty options": ({ allocate }) =>
      allocate({ schools: [], students: PAIR.students }, { method: "best" }),
    async progress({ allocate, generate }) {
      /** @type {unknown[]} */
      const reports = [];
      await allocate(generate({ preset: "paper", seed: 1 }), {
        seed: 1,
        onProgress: (/** @type {unknown} */ progress) => reports.push(progress),
      });
      return reports;
    },
  });
}

/** @type {(parent: string, keys: string) => string[]} */
function paths(parent, keys) {
  return keys.split(" ").map((key) => `${parent}.${key}`);
}

/** @type {(original: object, path: string, value: unknown) => any} */
function replace(original, path, value) {
  const copy = structuredClone(original);
  const keys = path.split(".");
  const parent = keys.slice(0, -1).reduce((/** @type {any} */ object, key) => object[key], copy);
  parent[keys[keys.length - 1]] = value;
  return copy;
}
