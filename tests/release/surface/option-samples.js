export const LOTTERIES = ["rsd", "da-stb", "da-mtb", "boston", "ttc", "eadam", "amsterdam"];
export const METHODS = ["genetic", "genetic-2016", "optimal", ...LOTTERIES];

/** A value that has no short literal, and the name that stands for it. */
export class Named {
  /**
   * @param {string} name
   * @param {unknown} value
   */
  constructor(name, value) {
    this.name = name;
    this.value = value;
  }
}

/**
 * Values to try for every option of every function: all that are enumerated, and one of each other form.
 * @param {{ allocation: unknown, receipt: unknown, demand: unknown }} given
 * @returns {Record<string, unknown[]>}
 */
export function optionSamples({ allocation, receipt, demand }) {
  const anAllocation = new Named("an allocation", allocation);
  const aFunction = new Named("a function", () => 0);
  return {
    method: METHODS,
    methods: METHODS.map((method) => [method]),
    seed: ["text", 7],
    backend: ["wasm", "ts"],
    signal: [new Named("an AbortSignal", new AbortController().signal)],
    onProgress: [aFunction],
    objective: ["rank", "squared", "worst", "top:2", "weights:0,1,3"],
    friendsWeight: [0, 10_000],
    balanceWeight: [0, 10_000],
    balanceTolerance: [0, 2.5, 100],
    protect: ["all", "complete"],
    completeList: [0, 250, { havo: 2 }],
    noWorseThan: LOTTERIES,
    start: ["rsd", "da-stb", "da-mtb", "optimal", anAllocation],
    fitness: [aFunction],
    population: [2],
    generations: [0],
    crossover: [0, 0.5, 1],
    mutation: [0, 0.5, 1],
    selection: ["tournament", "roulette"],
    crossoverOperator: ["cycle", "school-block"],
    mutationOperator: ["chain", "swap", "random"],
    polish: [true, false],
    timeLimit: [0, 0.5],
    extraSeats: [0, 2.5, 100],
    draws: [0, 1],
    sweep: ["friendsWeight", "balanceWeight"].map((option) => ({ option, values: [0, 1] })),
    allocation: [anAllocation],
    receipt: [new Named("a receipt", receipt)],
    runs: [1],
    addSeats: [{ Canal: 1 }, { Canal: -1 }],
    listLength: [2, { havo: 2 }],
    list: [["Canal", "Dune"]],
    level: ["havo"],
    priorityAt: ["Canal"],
    samples: [1],
    preset: ["amsterdam", "paper"],
    demand: [new Named("a demand", demand)],
    scale: [0.5],
    priorityShare: [0, 1],
    twins: [0, 1],
    friends: [0, 1],
    groups: [{ a: 1, b: 2.5 }],
  };
}
