import { inspect } from "node:util";
import { optionSamples } from "../../surface/option-samples.js";
import { calls } from "./case.js";

/** @typedef {import("../../support/build.js").Library} Library */

export const PAIR = {
  schools: [
    { id: "A", capacity: 1 },
    { id: "B", capacity: 1 },
  ],
  students: [
    { id: "a", choices: ["A", "B"], friends: "F" },
    { id: "b", choices: ["A", "B"], friends: "F" },
  ],
};
const SEATED = [
  { student: "a", school: "A" },
  { student: "b", school: "B" },
];
/** None is a large valid number, which as a count of runs would take long. */
export const ODD_VALUES = [
  ...[undefined, null, NaN, Infinity, -1, 0, 1.5, 1e21, 1n, true, "", "2", "x".repeat(100)],
  ...[[], ["x", 1], Array(21).fill(0), {}, { a: -1, b: [] }, Symbol("odd")],
];

/**
 * Each function that takes an input and options, with the least that makes it quick and repeatable.
 * @type {Record<string, (library: Library, input: any, options: (quick: object) => unknown) => unknown>}
 */
export const FUNCTIONS = {
  allocate: ({ allocate }, input, options) => allocate(input, options({ seed: 1 })),
  audit: ({ audit }, input, options) => audit(input, SEATED, options({})),
  compare: ({ compare }, input, options) =>
    compare(input, options({ seed: 1, draws: 1, methods: ["genetic"] })),
  explain: ({ explain }, input, options) => explain(input, "b", options({ seed: 1 })),
  verify: async (library, input, options) =>
    library.verify(input, await receiptOf(library), options({})),
  generate: ({ generate }, _, options) =>
    generate(options({ seed: 1, preset: "paper", scale: 0.05 })),
  simulate: ({ simulate }, input, options) =>
    simulate(input, options({ seed: 1, runs: 1, methods: ["rsd"] })),
  chances: ({ chances }, input, options) =>
    chances(input, options({ seed: 1, runs: 1, list: ["A"] })),
  testStrategies: ({ testStrategies }, input, options) =>
    testStrategies(input, options({ seed: 1, samples: 1, draws: 0, methods: ["rsd"] })),
};

/** @type {(library: Library) => Promise<object>} */
export async function receiptOf({ allocate, createReceipt }) {
  return createReceipt(PAIR, await allocate(PAIR, { method: "rsd", seed: 1 }));
}

/** @type {(value: unknown) => string} */
export function spell(value) {
  return inspect(value, { breakLength: Infinity, maxArrayLength: 2, maxStringLength: 9 });
}

/** @returns {import("./case.js").LibraryCase[]} */
export function badOptionCases() {
  const names = [
    ...Object.keys(optionSamples({ allocation: [], receipt: {}, demand: {} })),
    ...["populaton", "Seed", "cutAtStep", "toString", "unknown"],
  ];
  return Object.entries(FUNCTIONS).flatMap(([name, call]) =>
    ODD_VALUES.flatMap((value) => [
      ...names.flatMap((option) =>
        // Without a seed one is drawn, and no two runs are alike.
        option === "seed" && value === undefined
          ? []
          : calls(`options of ${name}`, {
              [`${option} = ${spell(value)}`]: (library) =>
                call(library, PAIR, (quick) => ({ ...quick, [option]: value })),
            }),
      ),
      ...(value === undefined
        ? []
        : calls(`options of ${name}`, {
            [`all = ${spell(value)}`]: (library) =>
              call(library, PAIR, () => Object.fromEntries(names.map((option) => [option, value]))),
          })),
      ...(value === undefined || (value !== null && typeof value === "object")
        ? []
        : calls(`options of ${name}`, {
            [`the options = ${spell(value)}`]: (library) => call(library, PAIR, () => value),
          })),
    ]),
  );
}
