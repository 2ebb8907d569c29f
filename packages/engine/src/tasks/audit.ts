import { checkAssignments } from "../audit/assignments.js";
import { BlockFinder } from "../audit/blocked.js";
import { measureByLevel, measureBySchool } from "../audit/breakdown.js";
import { CostAudit } from "../audit/costs.js";
import { inspect, measure } from "../audit/findings.js";
import { nameOffenders } from "../audit/offenders.js";
import { prove } from "../audit/proof.js";
import type { Audit } from "../audit/types.js";
import type { OptionTable, OptionValues } from "../base/option.js";
import { option } from "../base/option.js";
import { wordWarnings } from "../base/warnings.js";
import { ALLOCATION, METHOD_OPTIONS } from "../contract/options.js";
import { extraSeatsAt } from "../mechanisms/extra-seats.js";
import type { CostOptions } from "../objective/cost-options.js";
import { COST_OPTIONS } from "../objective/cost-options.js";
import { prepare } from "../options/prepare.js";
import type { Assignment, Input } from "../problem/input.js";
import { createRunner } from "../runner/registry.js";
import { auditGoal } from "../runner/yardstick.js";

export const AUDIT_OPTIONS = {
  ...COST_OPTIONS,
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
  const { positions, load, violations } = checkAssignments(
    problem,
    allocation,
    (capacity) =>
      capacity + extraSeatsAt(capacity, options.extraSeats ?? AUDIT_OPTIONS.extraSeats.default),
  );
  if (violations.length > 0) return { possible: false, violations, ...wordWarnings(warnings) };

  const findings = inspect(problem, positions);
  const runner = createRunner(problem);
  const seatsUsed = market.capacity.map((seats, school) => Math.max(seats, load[school] ?? 0));
  const goal = auditGoal(runner, options, positions, seatsUsed);
  const blocks = new BlockFinder(
    problem,
    positions,
    new CostAudit(problem, goal.objective, positions),
  );
  const offenders = nameOffenders(problem, positions, findings, blocks);
  return {
    possible: true,
    violations,
    ...measure(problem, positions, findings),
    blockedSwapPairs: offenders.swaps.reduce((sum, { blocked }) => sum + blocked, 0),
    ...prove(problem, goal, positions),
    byLevel: measureByLevel(problem, positions, findings),
    bySchool: measureBySchool(problem, positions, findings),
    offenders,
    ...wordWarnings(runner.warnings),
  };
}
