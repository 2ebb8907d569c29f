import { createHash } from "node:crypto";
import { LOTTERIES, METHODS } from "../../surface/option-samples.js";
import { calls, times } from "./case.js";

/** @typedef {import("../../support/build.js").Library} Library */

const MARKETS = 60;

/**
 * Small crowded markets of every make, for the many ways in which a result is explained and audited.
 * @returns {import("./case.js").LibraryCase[]}
 */
export function marketCases() {
  return times(MARKETS, (number) => {
    const topic = `market ${number}`;
    /** @type {(method: string) => object} */
    const optionsFor = (method) => ({ ...drawOptions(chooser(topic + method)), seed: number });
    const input = () => drawMarket(chooser(topic));
    const study = { ...optionsFor("study"), generations: 2 };
    const methods = METHODS.filter((_, index) => (index + number) % 3 === 0);
    return [
      ...METHODS.flatMap((method) =>
        calls(topic, {
          [method]: (library) => examine(library, input(), { ...optionsFor(method), method }),
        }),
      ),
      ...calls(topic, {
        async "as it stands"(library) {
          const market = input();
          const { allocation } = await library.allocate(market, { method: "da-mtb", seed: 0 });
          const poorer = allocation.map((/** @type {any} */ place, /** @type {number} */ index) =>
            index % 5 === 0 ? { student: place.student } : place,
          );
          const costs = { allocation: poorer, balanceWeight: number % 3, balanceTolerance: 0 };
          return Promise.all(market.students.map(({ id }) => library.explain(market, id, costs)));
        },
        async compare({ compare, comparisonReport, comparisonCsv }) {
          const comparison = await compare(input(), { ...study, methods, draws: 2 });
          return [comparison, comparisonReport(input(), comparison), comparisonCsv(comparison)];
        },
        async simulate({ simulate, simulationReport }) {
          const whatIf = [{}, { addSeats: { A: 1 } }, { listLength: 1 }, {}][number % 4];
          const simulation = await simulate(input(), { ...study, ...whatIf, methods, runs: 3 });
          return [simulation, simulationReport(simulation)];
        },
        chances: ({ chances }) =>
          chances(input(), {
            ...study,
            method: methods[0],
            list: ["A", "B"],
            level: "vwo",
            runs: 9,
          }),
        testStrategies: ({ testStrategies }) =>
          testStrategies(input(), { ...study, methods, samples: 3, draws: 1 }),
      }),
    ];
  }).flat();
}

/**
 * Allocates, and gathers all that the library can say of the result.
 * @param {Library} library
 * @param {object} input
 * @param {Record<string, unknown>} options
 * @param {number} mostExplained
 * @returns {Promise<unknown>}
 */
export async function examine(library, input, options, mostExplained = Infinity) {
  const result = await library.allocate(input, options);
  const receipt = library.createReceipt(input, result);
  /** @type {{ student: string, rank: number | null }[]} */
  const refused = result.allocation.filter((/** @type {any} */ { rank }) => rank !== 1);
  const explanations = [];
  for (const { student } of refused.slice(0, mostExplained))
    explanations.push(await library.explain(input, student, { receipt }));
  return {
    result,
    receipt,
    explanations,
    audit: library.audit(input, result.allocation, { balanceWeight: options.balanceWeight }),
    report: library.allocationReport(input, result),
  };
}

/** @typedef {<Item>(...items: Item[]) => Item} Choose */

/** @type {(seed: string) => Choose} */
function chooser(seed) {
  let draws = 0;
  return (...items) =>
    items[createHash("sha256").update(`${seed} ${draws++}`).digest()[0] % items.length];
}

/** @param {Choose} choose */
function drawMarket(choose) {
  const ids = ["A", "B", "C", "D", "E"];
  const [twins, friends, groups, named, lottery, table] = times(6, () => choose(true, false));
  const drawList = () => [...new Set(times(choose(0, 2, 3, 4, 6), () => choose("A", "B", ...ids)))];
  const twinLists = times(2, drawList);
  const students = times(choose(8, 12, 16), (index) => {
    const pair = Math.floor(index / 2);
    const isTwin = twins && pair < twinLists.length;
    const choices = isTwin ? twinLists[pair] : drawList();
    return {
      id: `s${index}`,
      choices,
      level: choose("vwo", "vwo", "havo", "vmbo-k"),
      twins: isTwin ? `T${pair}` : undefined,
      friends: friends ? choose("F", "G", "H", undefined) : undefined,
      group: groups ? choose("x", "y") : undefined,
      priority: named ? choose(choices[0], choose(...ids), undefined, undefined) : undefined,
      lottery: lottery ? 1 + (isTwin && pair === 0 ? 0 : (index * 7) % 17) : undefined,
    };
  });
  const priorities = students.flatMap(({ id, choices }) =>
    choices.slice(choose(0, 0, 1)).map((school) => ({
      school,
      student: id,
      priority: choose(1, 2, 3),
    })),
  );
  return {
    schools: ids.map((id) => ({ id, capacity: choose(0, 1, 2, 2, 3, 4) })),
    students,
    ...(table && { priorities }),
  };
}

/** @param {Choose} choose */
function drawOptions(choose) {
  /** @type {(...values: unknown[]) => unknown} */
  const sometimes = (...values) => choose(choose(...values), undefined, undefined);
  return {
    objective: sometimes("squared", "worst", "top:2", "weights:0,3", "weights:1,1,2,5,9"),
    friendsWeight: sometimes(0, 1, 6),
    balanceWeight: sometimes(1, 4),
    balanceTolerance: sometimes(0),
    protect: sometimes("all", "complete"),
    completeList: sometimes(1, 2, { vwo: 2, mavo: 1 }),
    noWorseThan: sometimes(...LOTTERIES),
    extraSeats: sometimes(0, 50, 100),
    polish: sometimes(false),
    generations: choose(0, 3, 20),
  };
}
