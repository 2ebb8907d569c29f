// Floors come from a lottery, which knows neither minimum sizes nor that twins stay together. The rules go first.
import { findPossible } from "../exact/branch-and-bound.js";
import { buildObjective } from "../exact/build.js";
import { refuse } from "../problem/input-error.js";
import type { Positions } from "../problem/market.js";
import { listLength, listLengths, NONE, positionOf, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import { ruleProblem } from "../problem/problems.js";
import { placesOf } from "../problem/rule-conflicts.js";
import type { Rules } from "../problem/rules.js";
import type { FloorPlan } from "./floor-plan.js";
import type { Run } from "./method.js";
import type { LotteryOutcome } from "./outcome.js";
import { planReserves } from "./reserve-floors.js";

/**
 * Deferred acceptance, done again without the schools that stay below their minimum until none does. A school
 * with a pin or guarantee stays. With `keepTwins`, twins whom it splits are left out too.
 */
export function lotteryWithMinimums(run: Run, keepTwins: boolean = false): LotteryOutcome {
  const { problem, settings } = run;
  const { market, rules } = problem;
  if (!rules) return run.lottery("da-stb", settings.seed);
  const [capacity, listSchool] = [market.capacity.slice(), market.listSchool.slice()];
  const changed = { ...problem, market: { ...market, capacity, listSchool } };
  const claimed = new Set(rules.claim);
  const absent: number[] = [];
  for (;;) {
    const outcome = run.lottery("da-stb", settings.seed, changed);
    const { positions } = outcome;
    for (const student of absent) positions[student] = listLength(market, student);
    const schoolOf = (student: number): number => schoolAt(market, student, positions[student]);
    const split = (keepTwins ? problem.twins : []).filter(
      (set) =>
        set.some((twin) => schoolOf(twin) !== schoolOf(set[0])) &&
        set.every((twin) => rules.claim[twin] === NONE),
    );
    const load = new Int32Array(capacity.length);
    for (let student = 0; student < positions.length; student++) load[schoolOf(student)]++;
    const short = [...load.keys()].filter(
      (school) => load[school] > 0 && load[school] < rules.minimum[school] && !claimed.has(school),
    );
    if (split.length + short.length === 0) return outcome;
    for (const school of short) capacity[school] = 0;
    for (const twin of split.flat()) {
      absent.push(twin);
      listSchool.fill(market.schoolCount, market.listStart[twin], market.listStart[twin + 1]);
    }
  }
}

/** The plan with the reserved seats, and with an allocation that keeps all rules. Floors that leave none give way. */
export function fitToRules(
  run: Run,
  plan: FloorPlan | undefined,
  keepTwins: boolean,
): FloorPlan | undefined {
  const { problem, settings } = run;
  const rules = problem.rules as Rules;
  const isClaimed = (student: number): boolean => rules.claim[student] !== NONE;
  const hasTwins = keepTwins && problem.twins.length > 0;
  const needsSearch =
    rules.reserves.length > 0 ||
    rules.claim.some((school) => rules.minimum[school] > 0) ||
    (hasTwins &&
      (problem.twins.flat().some(isClaimed) || (plan && rules.names.includes("minimum"))));
  if (!needsSearch) return plan ?? planOfClaims(problem, rules);

  const { noWorseThan, seed, objective } = settings;
  const lottery = noWorseThan && run.lottery(noWorseThan, seed);
  const hasReserves = rules.reserves.length > 0;
  const model = hasReserves ? (lottery ?? lotteryWithMinimums(run, hasTwins)).positions : undefined;
  const aim = {
    objective: objective === "worst" ? "rank" : objective,
    capacity: plan?.capacity,
    keepTwins,
  } as const;
  const attempt = (floor: Positions | undefined): FloorPlan | undefined =>
    planReserves(problem, { ...aim, floor }, seed, model) ??
    (model && planReserves(problem, { ...aim, floor }, seed));

  const whole = attempt(plan?.floor);
  if (whole || !plan) return whole ?? refuseRules(problem, keepTwins);
  const byLottery = lottery && attempt(lottery.positions);
  if (noWorseThan && lottery && byLottery) {
    const students = plan.floor.filter((last, student) => last < lottery.positions[student]).length;
    run.warn({ code: "floors-conflict", params: { lottery: noWorseThan, students } });
    return byLottery;
  }
  run.warn({ code: "floors-dropped", params: {} });
  return attempt(undefined) ?? refuseRules(problem, keepTwins);
}

function planOfClaims({ market }: Problem, { claim }: Rules): FloorPlan | undefined {
  if (claim.every((school) => school === NONE)) return undefined;
  const floor = listLengths(market);
  const keptBy = floor.map((unplaced, student) =>
    claim[student] === NONE ? unplaced : positionOf(market, student, claim[student]),
  );
  return { floor, keptBy };
}

/** Names the schools and students whose rules take part. */
function refuseRules(problem: Problem, keepTwins: boolean): never {
  const rules = problem.rules as Rules;
  const { positions, exhausted, root } = findPossible(buildObjective(problem, { keepTwins }));
  const isClaimed = (student: number): boolean => rules.claim[student] !== NONE;
  const claimed = [...new Set(rules.claim)].filter((school) => rules.minimum[school] > 0);
  const short = claimed.filter((school) => root?.short.some((one) => one.school === school));
  const sets = (keepTwins ? problem.twins : []).filter((set) => set.some(isClaimed));
  const split = root?.split.filter((set) => set.some(isClaimed)) ?? [];
  const twins = (split.length > 0 ? split : sets).flat();
  const schools = new Set([
    ...(short.length > 0 ? short : claimed),
    ...twins.filter(isClaimed).map((twin) => rules.claim[twin]),
    // The other rules can hold without the reserved seats.
    ...(positions ? rules.reserves.map(({ school }) => school) : []),
  ]);
  const { inputOrder } = problem;
  const rows = [...inputOrder.keys()].filter(
    (row) => schools.has(rules.claim[inputOrder[row]]) || twins.includes(inputOrder[row]),
  );
  const params = {
    proven: exhausted,
    rules: rules.names.filter((name) => name !== "ties"),
    twins: twins.length > 0 || (keepTwins && problem.twins.length > 0),
    schools: placesOf([...schools], (school) => {
      const { origin, id } = problem.schools[school];
      return origin
        ? { file: origin.file, row: origin.row }
        : { path: `school ${JSON.stringify(id)}` };
    }),
    students: placesOf(rows, (row) => {
      const { origin } = problem.students[inputOrder[row]];
      return origin ? { file: origin.file, row: origin.row } : { path: `students[${row}]` };
    }),
  };
  return refuse(ruleProblem({ code: "rules-cannot-hold", params }));
}
