import type { Problem } from "../../model/problem.js";
import type { MethodName, Versions } from "../contract/names.js";
import { isLottery, LOTTERY_NAMES } from "../contract/names.js";
import type { ResolvedOptions } from "../contract/options.js";
import type { TwinsRule } from "../contract/rule-options.js";
import { hasCutOffs } from "../objective/priority.js";
import { REGISTRY } from "./registry.js";

/** What is known of a stored run, beside its input. */
export interface StoredRun
  extends Pick<
    ResolvedOptions,
    "friendsWeight" | "balanceWeight" | "protect" | "placeRest" | "noWorseThan"
  > {
  readonly start?: unknown;
  /** Only for a single draw. */
  readonly unplaced?: number;
  readonly update?: { readonly version?: number; readonly leftAsPublished?: boolean };
}

/** Raise it with any change to what a seed gives in an update by `genetic`, `genetic-2016` or `optimal`. */
export const OPTIMISING_UPDATE_VERSION = 3;

interface Change {
  readonly method: MethodName;
  /** The version that has it first. */
  readonly version: number;
  /** False only for runs whose result it leaves as it was. */
  touches(problem: Problem, run: StoredRun): boolean;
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
    touches: (problem, run) =>
      problem.twins.length > 0 ||
      weighsFriends(problem, run) ||
      (Boolean(run.balanceWeight) && problem.students.some(({ group }) => group)),
  },
  // Where seats are short, friends do not decide who gets one.
  {
    method: "genetic",
    version: 4,
    touches: (problem, run) =>
      weighsFriends(problem, run) &&
      (run.unplaced !== 0 || run.placeRest === true || run.protect === "complete"),
  },
  // The lotteries behind its floors and its start keep twins together.
  {
    method: "genetic",
    version: 4,
    touches: ({ twins, priority, rules }, { noWorseThan, start }) =>
      twins.length > 0 &&
      Boolean(priority || rules || noWorseThan || LOTTERY_NAMES.some((name) => name === start)),
  },
  // Priority and reserved seats are kept by cut-offs, and no longer by the floors of a lottery.
  { method: "genetic", version: 5, touches: hasCutOffs },
  { method: "optimal", version: 2, touches: hasCutOffs },
];

/** What a method did with twins in releases 0.1.0 and 0.2.0, which had no option for it. */
export function twinsRuleBefore(method: MethodName): TwinsRule {
  return method === "genetic" ? "together" : "may-part";
}

/** A result with twins records their rule, unless it is of a release that had none. */
export function twinsRuleOfResult(summary: {
  method: MethodName;
  options: ResolvedOptions;
}): TwinsRule {
  return summary.options.twinsRule ?? twinsRuleBefore(summary.method);
}

/** As they are stored: version 1 is left out, and so is the whole where nothing remains. */
export function laterVersions(versions: Versions): Versions | undefined {
  const later = Object.entries(versions).filter(([, version]) => version > 1);
  return later.length > 0 ? Object.fromEntries(later) : undefined;
}

export function todaysVersions(methods: readonly MethodName[]): Versions {
  return Object.fromEntries(methods.map((method) => [method, REGISTRY[method].version]));
}

/** The lotteries that an optimising method may run, for its floors or its start. */
export function lotteriesRunWith(run: StoredRun): MethodName[] {
  return LOTTERY_NAMES.filter(
    (name) => name === "da-stb" || name === run.noWorseThan || name === run.start,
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
  run: StoredRun,
): MethodName | undefined {
  const [method] = methods;
  if (run.update && !isLottery(method)) {
    const { version, leftAsPublished } = run.update;
    // Version 3 brought priority, and cut-offs for reserved seats.
    const isAsToday =
      version === OPTIMISING_UPDATE_VERSION || (version === 2 && !hasCutOffs(problem));
    if (!isAsToday && !leftAsPublished) return method;
  }
  return [...methods, ...lotteriesRunWith(run)].find((name) => {
    const [recorded, today] = [versions[name] ?? 1, REGISTRY[name].version];
    const since = CHANGES.filter(
      (change) => change.method === name && change.version > recorded && change.version <= today,
    );
    return recorded > today || since.some(({ touches }) => touches(problem, run));
  });
}
