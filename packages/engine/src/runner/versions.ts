import type { MethodName, Versions } from "../contract/names.js";
import { LOTTERY_NAMES } from "../contract/names.js";
import type { ResolvedOptions } from "../contract/options.js";
import type { Problem } from "../problem/problem.js";
import { REGISTRY } from "./registry.js";

type Weights = Pick<ResolvedOptions, "friendsWeight" | "balanceWeight">;

interface Change {
  readonly method: MethodName;
  /** The version that has it first. */
  readonly version: number;
  /** False only for runs whose result it leaves as it was. */
  touches(problem: Problem, options: Weights): boolean;
}

const weighsFriends: Change["touches"] = ({ friends }, { friendsWeight }) =>
  friends.length > 0 && friendsWeight !== 0;

/** Every change to what a seed gives. */
const CHANGES: readonly Change[] = [
  // A school also points to students who do not list it.
  {
    method: "ttc",
    version: 2,
    touches: (problem) => problem.priorityHolders().some(({ size }) => size > 0),
  },
  // Twins have equal chances, and any wish brings restarts and the solver.
  {
    method: "genetic",
    version: 3,
    touches: (problem, options) =>
      problem.twins.length > 0 ||
      weighsFriends(problem, options) ||
      (Boolean(options.balanceWeight) && problem.students.some(({ group }) => group)),
  },
  // Friends no longer decide who gets a seat.
  { method: "genetic", version: 4, touches: weighsFriends },
];

/** As they are stored: version 1 is left out, and so is the whole where nothing remains. */
export function laterVersions(versions: Versions): Versions | undefined {
  const later = Object.entries(versions).filter(([, version]) => version > 1);
  return later.length > 0 ? Object.fromEntries(later) : undefined;
}

export function todaysVersions(methods: readonly MethodName[]): Versions {
  return Object.fromEntries(methods.map((method) => [method, REGISTRY[method].version]));
}

/** The lotteries that an optimising method may run, for its floors or its start. */
export function lotteriesRunWith(options: {
  noWorseThan?: unknown;
  start?: unknown;
}): MethodName[] {
  return LOTTERY_NAMES.filter(
    (name) => name === "da-stb" || name === options.noWorseThan || name === options.start,
  );
}

/**
 * The first of these methods, or of the lotteries that they run, that may give another result today than in the
 * recorded version: a change since then touches this run, or the version is of a later release.
 */
export function supersededMethod(
  methods: readonly MethodName[],
  versions: Versions,
  problem: Problem,
  options: Weights & Parameters<typeof lotteriesRunWith>[0],
): MethodName | undefined {
  return [...methods, ...lotteriesRunWith(options)].find((name) => {
    const [recorded, today] = [versions[name] ?? 1, REGISTRY[name].version];
    const since = CHANGES.filter(
      ({ method, version }) => method === name && version > recorded && version <= today,
    );
    return recorded > today || since.some(({ touches }) => touches(problem, options));
  });
}
