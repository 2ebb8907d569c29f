import { countUpTo, Random } from "../base/random.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import { NONE, positionOf, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import { CLAIMED_PRIORITY, NO_PRIORITY } from "../problem/problem.js";
import { breakTies } from "../problem/ties.js";

/**
 * Lets a lottery, which knows strict lists, priority classes and twins, keep the rules that can be put in
 * those words. Pins and guarantees become the strongest class, friends may count as twins, and the seed
 * breaks ties.
 */
export function underRules(method: LotteryMethod): LotteryMethod {
  return {
    ...method,
    options: [...method.options, ...RULE_OPTION_NAMES],
    run(run) {
      const { problem, settings } = run;
      const isSupplied =
        method.honours.includes("lottery") && problem.students[0]?.lottery !== undefined;
      const shares = settings.shareNumber && !isSupplied;
      const told = shares ? { ...problem, twins: joinSets(problem) } : problem;
      if (!problem.rules) return method.run(shares ? { ...run, problem: told } : run);
      const claimed = withClaims(told, method.honours.includes("priorities"));
      return problem.rules.names.includes("ties")
        ? runWithoutTies(method, { ...run, problem: claimed })
        : method.run({ ...run, problem: claimed });
    },
  };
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

function runWithoutTies(method: LotteryMethod, run: Run): LotteryOutcome {
  const { problem, settings } = run;
  const { market: tied, priority } = problem;
  if (!tied.tier) return method.run(run);
  const { market, source, restore } = breakTies(
    { ...tied, tier: tied.tier },
    Random.fromSeed(settings.seed, "ties"),
    // There priority counts at one first choice only, so a draw must not take it away.
    settings.method === "amsterdam" ? priority : undefined,
  );
  const strict = {
    ...problem,
    market,
    priority: priority?.map((_, entry) => priority[source[entry]]),
  };
  const outcome = method.run({ ...run, problem: strict });
  const { admissions } = outcome;
  const inStrict = (student: number, position: number): number =>
    position === NONE ? NONE : positionOf(market, student, schoolAt(tied, student, position));
  return {
    ...outcome,
    efficient: false,
    positions: restore(outcome.positions),
    admissions: {
      ...admissions,
      priorityAt: (student, position, school) =>
        admissions.priorityAt(student, inStrict(student, position), school),
      numberAt: (student, position) => admissions.numberAt(student, inStrict(student, position)),
    },
  };
}
