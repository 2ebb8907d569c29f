import type { OptionTable, OptionValues } from "../base/option.js";
import { option } from "../base/option.js";
import { wordWarnings } from "../locales/warnings.js";
import type { Assignment, Input, School } from "../model/input.js";
import type { Seats } from "../model/placements.js";
import type { Problem } from "../model/problem.js";
import { checkAssignments, checkLimits } from "../solve/audit/assignments.js";
import { BlockFinder } from "../solve/audit/blocked.js";
import { measureByLevel, measureBySchool } from "../solve/audit/breakdown.js";
import { CostAudit } from "../solve/audit/costs.js";
import { inspect, measure } from "../solve/audit/findings.js";
import { nameOffenders } from "../solve/audit/offenders.js";
import { closedSchoolsOf } from "../solve/audit/possible.js";
import { prove } from "../solve/audit/proof.js";
import type { Audit } from "../solve/audit/types.js";
import { ALLOCATION, METHOD_OPTIONS } from "../solve/contract/options.js";
import { RULE_OPTIONS } from "../solve/contract/rule-options.js";
import { extraSeatsAt } from "../solve/mechanisms/extra-seats.js";
import type { CostOptions } from "../solve/objective/cost-options.js";
import { COST_OPTIONS } from "../solve/objective/cost-options.js";
import { prepare } from "../solve/options/prepare.js";
import { Runner } from "../solve/runner/runner.js";
import { auditGoal } from "../solve/runner/yardstick.js";

export const AUDIT_OPTIONS = {
  ...COST_OPTIONS,
  /** Holds the allocation to the rule of that name. */
  onlyRanked: RULE_OPTIONS.onlyRanked,
  /** Allows students at schools that they did not choose, with an empty rank. */
  placeRest: option({
    ...RULE_OPTIONS.placeRest,
    help: () => "allow students at schools that they did not choose",
  }),
  /** Which students hold the reserved seats, and so may have a weaker priority. */
  reserves: RULE_OPTIONS.reserves,
  /** Under `over-capacity`, a school's last seat may hold a set of twins. Under `may-part`, each twin counts alone. */
  twinsRule: RULE_OPTIONS.twinsRule,
  /** Lets schools go this many percent above capacity, as `amsterdam` may. Default: 0. */
  extraSeats: option({
    ...METHOD_OPTIONS.extraSeats,
    default: 0,
    help: () =>
      `allow this much above capacity, as amsterdam does with ${METHOD_OPTIONS.extraSeats.default}`,
  }),
} satisfies OptionTable;

export interface AuditOptions extends CostOptions, OptionValues<typeof AUDIT_OPTIONS> {}

/** Checks and measures any allocation, also one made elsewhere. */
export function audit(
  input: Input,
  allocation: readonly Assignment[],
  options: AuditOptions = {},
): Audit {
  const problem = prepare(
    input,
    { ...options, allocation: allocation ?? null },
    { ...AUDIT_OPTIONS, allocation: option({ rule: ALLOCATION }) },
  );
  const { market, warnings } = problem;
  const { load, violations, ...seats } = checkAssignments(
    problem,
    allocation,
    (school, sets) => mostSeats(school, sets, options),
    options.placeRest,
  );
  violations.push(...checkLimits(problem, seats, load, violations.length === 0));
  if (violations.length > 0) return { possible: false, violations, ...wordWarnings(warnings) };

  const { positions } = seats;
  const findings = inspect(problem, positions, options);
  const runner = new Runner(withHelpOfRest(problem, seats));
  const seatsUsed = market.capacity.map((seats, school) => Math.max(seats, load[school] ?? 0));
  const goal = auditGoal(runner, options, positions, seatsUsed);
  const blocks = new BlockFinder(
    problem,
    positions,
    new CostAudit(problem, goal.objective, positions),
  );
  const closedSchools = closedSchoolsOf(problem, load);
  const offenders = nameOffenders(problem, positions, findings, blocks);
  return {
    possible: true,
    violations,
    ...measure(problem, seats, findings),
    blockedSwapPairs: offenders.swaps.reduce((sum, { blocked }) => sum + blocked, 0),
    ...prove(problem, goal, seats),
    ...(closedSchools && { closedSchools }),
    byLevel: measureByLevel(problem, seats, findings),
    bySchool: measureBySchool(problem, seats, findings),
    offenders,
    ...wordWarnings(runner.warnings),
  };
}

/** `sets` has the size of each set of twins at the school. */
export function mostSeats(school: School, sets: readonly number[], options: AuditOptions): number {
  const { capacity, reserved = {} } = school;
  const extra = extraSeatsAt(capacity, options.extraSeats ?? AUDIT_OPTIONS.extraSeats.default);
  if (options.twinsRule !== "over-capacity") return capacity + extra;
  // The extra seats have a last one too, and any twin in a reserved seat may bring the others along.
  const lastSeats = Object.values(reserved).some(Boolean) ? sets.length : 1 + Number(extra > 0);
  return sets
    .toSorted((one, other) => other - one)
    .slice(0, lastSeats)
    .reduce((seats, size) => seats + size - 1, capacity + extra);
}

/** Students who did not choose a school may have helped it to its minimum. The bound must allow for that. */
function withHelpOfRest(problem: Problem, { rest }: Seats): Problem {
  const { rules } = problem;
  if (!rules || !rest) return problem;
  const minimum = rules.minimum.slice();
  for (const school of rest.values()) minimum[school] = Math.max(0, minimum[school] - 1);
  return { ...problem, rules: { ...rules, minimum } };
}
