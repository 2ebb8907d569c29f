import { countUpTo, Random } from "../../base/random.js";
import { countLoads, type Market, NONE, positionOf, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { CLAIMED_PRIORITY, NO_PRIORITY } from "../../model/problem.js";
import { breakTies } from "../../model/ties.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import { type Together, togetherOf } from "../contract/together.js";
import { withJointLists } from "./twins/joint-lists.js";
import { withSharedClaims } from "./twins/shared-claims.js";

/**
 * Lets a lottery, which knows strict lists, priority classes and twins, keep the rules that can be put in
 * those words. Pins and guarantees become the strongest class, friends may share a number as twins do, the seed
 * breaks ties, and twins who stay together get one list.
 */
export function underRules(method: LotteryMethod): LotteryMethod {
  return {
    ...method,
    options: [...method.options, ...RULE_OPTION_NAMES],
    run(run) {
      const { problem, settings } = run;
      const together = togetherOf(problem, settings);
      const told = asTold(method, run, together);
      const outcome = method.run({ ...run, problem: told, together });
      const own =
        told.market === problem.market ? outcome : onOwnLists(outcome, told.market, problem.market);
      return together ? withTwins(own, together, told.market, problem.market) : own;
    },
  };
}

function asTold(method: LotteryMethod, run: Run, together: Together | undefined): Problem {
  const { settings } = run;
  let { problem } = run;
  const isSupplied =
    method.honours.includes("lottery") && problem.students[0]?.lottery !== undefined;
  if (settings.shareNumber && !isSupplied) problem = { ...problem, twins: joinSets(problem) };
  if (together) problem = withSharedClaims(problem, together.sets);
  if (problem.rules) problem = withClaims(problem, method.honours.includes("priorities"));
  if (problem.rules?.names.includes("ties")) problem = withoutTies(problem, settings);
  return together ? withJointLists(problem, together.sets, settings.seed) : problem;
}

/** The sets of twins and of friends, with those that share a student as one. */
export function joinSets({ twins, friends, students }: Problem): number[][] {
  const leader = countUpTo(students.length);
  const find = (student: number): number => {
    let first = student;
    while (leader[first] !== first) first = leader[first] = leader[leader[first]];
    return first;
  };
  const sets = [...twins, ...friends];
  for (const [first, ...others] of sets)
    for (const other of others) leader[find(other)] = find(first);
  const joined = new Map<number, number[]>();
  for (const student of [...new Set(sets.flat())].sort((one, other) => one - other)) {
    const members = joined.get(find(student));
    if (members) members.push(student);
    else joined.set(find(student), [student]);
  }
  return [...joined.values()];
}

function withClaims(problem: Problem, withPriorities: boolean): Problem {
  const { market, rules } = problem;
  const own = withPriorities ? problem.priority : undefined;
  const claims = [...(rules?.claim.entries() ?? [])].filter(([, school]) => school !== NONE);
  if (claims.length === 0) return { ...problem, priority: own };
  const priority = own?.slice() ?? new Float64Array(market.listSchool.length).fill(NO_PRIORITY);
  for (const [student, school] of claims) {
    const position = positionOf(market, student, school);
    if (position !== NONE) priority[market.listStart[student] + position] = CLAIMED_PRIORITY;
  }
  return {
    ...problem,
    priority,
    priorityHolders() {
      const holders = problem.priorityHolders().map((classes) => new Map(classes));
      for (const [student, school] of claims) holders[school].set(student, CLAIMED_PRIORITY);
      return holders;
    },
  };
}

function withoutTies(problem: Problem, { seed, method }: Run["settings"]): Problem {
  const { market: tied, priority } = problem;
  if (!tied.tier) return problem;
  const { market, source } = breakTies(
    { ...tied, tier: tied.tier },
    Random.fromSeed(seed, "ties"),
    // There priority counts at one first choice only, so a draw must not take it away.
    method === "amsterdam" ? priority : undefined,
  );
  return { ...problem, market, priority: priority?.map((_, entry) => priority[source[entry]]) };
}

/** The outcome of a lottery on other lists, in the positions of the students' own. */
function onOwnLists(outcome: LotteryOutcome, told: Market, own: Market): LotteryOutcome {
  const { admissions } = outcome;
  const inTold = (student: number, position: number): number =>
    position === NONE ? NONE : positionOf(told, student, schoolAt(own, student, position));
  return {
    ...outcome,
    efficient: false,
    positions: outcome.positions.map((position, student) =>
      positionOf(own, student, schoolAt(told, student, position)),
    ),
    admissions: {
      ...admissions,
      priorityAt: (student, position, school) =>
        admissions.priorityAt(student, inTold(student, position), school),
      numberAt: (student, position) => admissions.numberAt(student, inTold(student, position)),
    },
  };
}

function withTwins(
  outcome: LotteryOutcome,
  { setOf, mayOverfill }: Together,
  { listSchool, listStart }: Market,
  own: Market,
): LotteryOutcome {
  const { capacity = own.capacity, positions, admissions } = outcome;
  const loads = mayOverfill ? countLoads(own, positions) : undefined;
  const jointList = (student: number): number[] | undefined =>
    setOf.has(student)
      ? [...listSchool.subarray(listStart[student], listStart[student + 1] - 1)]
      : undefined;
  return {
    ...outcome,
    efficient: false,
    ...(loads?.some((load, school) => load > capacity[school]) && {
      capacity: capacity.map((seats, school) => Math.max(seats, loads[school])),
    }),
    admissions: { ...admissions, jointList },
  };
}
