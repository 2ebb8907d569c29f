/** The arrays that `arrays.ts` gives. */
export type ArrayName =
  | "capacity"
  | "listStart"
  | "listSchool"
  | "floor"
  | "positionCost"
  | "nextTwin"
  | "nextFriend"
  | "group"
  | "lowShare"
  | "highShare"
  | "planParent"
  | "planMate"
  | "planBlock"
  | "scoreFaults"
  | "scoreUnplaced"
  | "scoreCost"
  // Those of `rules.ts` and `thorough.ts`, which the small build lacks.
  | "minimum"
  | "institutionOf"
  | "institutionSeats"
  | "quotaOf"
  | "quotaSchool"
  | "quotaSeats"
  | "assured"
  | "boundPrice";

/** What a run can do. `Handle` stands for an array: in WASM its address, in JavaScript itself. */
export interface KernelCalls<Handle> extends Record<ArrayName, () => Handle> {
  setCosts(nowhere: number, unplaced: number, step: number): void;
  /** These five are not in the small build. */
  setWishes(friendsWeight: number, balanceWeight: number, shareScale: number): void;
  useBoundPrices(): void;
  setHeat(heat: number): void;
  useCostByEntry(): void;
  allocateLimits(institutions: number, quotas: number): void;
  prepare(): void;
  genomeOf(individual: number): Handle;
  drawIndividual(individual: number): void;
  moveStudent(individual: number, student: number, position: number): void;
  breed(crossover: number, mutation: number, mutationRate: number): void;
  evaluateIndividual(individual: number): number;
  compareIndividuals(first: number, second: number): number;
}

export type Sizes = [
  students: number,
  schools: number,
  entries: number,
  groups: number,
  populationSize: number,
];

/** What every build exports: `allocate` makes a run's state, and each call takes that first. */
export type KernelExports<State, Handle> = { allocate(...sizes: Sizes): State } & {
  [Name in keyof KernelCalls<Handle>]: (
    state: State,
    ...rest: Parameters<KernelCalls<Handle>[Name]>
  ) => ReturnType<KernelCalls<Handle>[Name]>;
};

/** A seeded stream of random numbers. The engine's draws the same ones as the WASM's own. */
export interface RandomSource {
  below(limit: number): number;
  fraction(): number;
  shuffle(items: Int32Array, count: number): void;
}

/** The kernel as JavaScript, for one run: the counterpart of a WASM instance. */
export declare function instantiate(random: RandomSource): KernelExports<unknown, ArrayBufferView>;
