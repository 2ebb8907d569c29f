import { BlockFinder } from "../audit/blocked.js";
import { measureByLevel, measureBySchool } from "../audit/breakdown.js";
import { CostAudit } from "../audit/costs.js";
import { inspect, measure } from "../audit/findings.js";
import { nameOffenders } from "../audit/offenders.js";
import { readAssignments } from "../audit/possible.js";
import { prove } from "../audit/proof.js";
import type { Audit } from "../audit/types.js";
import { extraSeatsAt } from "../mechanisms/extra-seats.js";
import type { CostOptions } from "../objective/cost-options.js";
import { prepare } from "../options/prepare.js";
import { AUDIT_RULES } from "../options/schemas.js";
import type { Assignment, Input } from "../problem/input.js";
import { Runner } from "../runner/runner.js";

export interface AuditOptions extends CostOptions {
  /** Lets schools go this many percent above capacity, as `amsterdam` may. Default: 0. */
  readonly extraSeats?: number;
}

/** Checks and measures any allocation, also one made elsewhere. */
export function audit(
  input: Input,
  allocation: readonly Assignment[],
  options: AuditOptions = {},
): Audit {
  const problem = prepare(input, { ...options, allocation: allocation ?? null }, AUDIT_RULES);
  const { market, warnings } = problem;
  const { positions, load, violations } = readAssignments(
    problem,
    allocation,
    (capacity) => capacity + extraSeatsAt(capacity, options.extraSeats ?? 0),
  );
  if (violations.length > 0) return { possible: false, violations, warnings };

  const findings = inspect(problem, positions);
  const runner = new Runner(problem);
  const seatsUsed = market.capacity.map((seats, school) => Math.max(seats, load[school] ?? 0));
  const goal = runner.goal(options, { capacity: seatsUsed });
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
    warnings: [...runner.warnings],
  };
}
