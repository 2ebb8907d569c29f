import { wordWarnings } from "../../locales/warnings.js";
import type { Placement } from "../../model/input.js";
import { schoolIn, toPlacements } from "../../model/placements.js";
import { closedSchoolsOf } from "../../solve/audit/possible.js";
import { prove } from "../../solve/audit/proof.js";
import { measureRanks } from "../../solve/audit/ranks.js";
import { breachesOfLoads, breachOfStudent } from "../../solve/audit/rule-breaches.js";
import type { ReserveEntry } from "../../solve/contract/lottery.js";
import { completeListOf } from "../../solve/objective/complete-lists.js";
import { hasCutOffs } from "../../solve/objective/priority.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { rulesAsked } from "../../solve/runner/kept-rules.js";
import { resolveOptions } from "../../solve/runner/recorded-options.js";
import type { Runner } from "../../solve/runner/runner.js";
import { isStrategyProof } from "../../solve/runner/strategy-proof.js";
import { overCapacityIn, recordedTwinsRule } from "../../solve/runner/twins-summary.js";
import { OPTIMISING_UPDATE_VERSION } from "../../solve/runner/versions.js";
import { droppedIn, envyIn } from "../allocate.js";
import { hasMoved } from "./changes.js";
import type { Updated } from "./explain-update.js";
import type { Plan } from "./options.js";
import { passedOverIn } from "./priority.js";
import type { Change, ChangeKind, UpdateFigures, UpdateResult } from "./types.js";

export function resultOfUpdate(
  { warnings }: Runner,
  { settings, previous }: Plan,
  updated: Updated,
  solveMs: number,
): UpdateResult {
  const { published, settled, changes } = updated;
  const { problem } = published;
  const { method, seed } = settings;
  const loads = checkedLoads(updated);
  if (settled.kind === "cost" && passedOverIn(published, settled.positions, settings).length > 0)
    throw new Error("The update passed a student over. This is a fault in schoolmatch.");
  const kept = rulesAsked(problem, settings);
  const closedSchools = closedSchoolsOf(problem, loads);
  const drawn = settled.kind === "lottery" ? settled : undefined;
  const completeList = completeListOf(problem.students, settings);
  // A receipt must replay on a machine where the solver does load.
  const isWithoutSolver =
    (method === "genetic" || (method === "optimal" && hasCutOffs(problem))) &&
    (settings.prove === "never" || [...warnings].some(({ code }) => code === "no-solver"));
  return {
    allocation: placementsOf(updated),
    summary: {
      method,
      seed,
      backend: settled.kind === "cost" ? settled.backend : "ts",
      strategyProof: isStrategyProof(method, problem, settings),
      update: figuresOf(updated),
      ...measureRanks(problem.market, settled),
      ...prove(problem, settled.goal(), settled),
      ...(kept.length > 0 && { rules: { kept, ...(closedSchools && { closedSchools }) } }),
      ...envyIn(problem, settled.positions, settings),
      ...overCapacityIn(problem, settled.positions, settings),
      ...droppedIn(problem),
      solveMs,
      ...(drawn?.guarantee && { guarantee: drawn.guarantee }),
      ...completeListField(problem.students, [method], settings),
      options: {
        ...resolveOptions({
          ...settings,
          completeList,
          twinsRule: recordedTwinsRule(problem, settings),
        }),
        ...(isWithoutSolver && { prove: "never" }),
      },
      ...wordWarnings(warnings),
    },
    ...(drawn?.guarantee && {
      reserveLists: drawn
        .waitingLists()
        ?.entries.map(({ priority: _, ...entry }): ReserveEntry => entry),
    }),
    changes,
    previous: {
      ...previous,
      allocation: previous.allocation.map(({ student, school, rank, lottery, lateRound }) => ({
        student,
        school: school || null,
        rank: rank ?? null,
        ...(typeof lottery === "number" && { lottery }),
        ...(lateRound && { lateRound }),
      })),
    },
  };
}

function placementsOf({ published: { problem }, settled }: Updated): Placement[] {
  if (settled.kind !== "lottery") return toPlacements(problem, settled);
  const { numbers, lateRound } = settled.draw;
  return toPlacements(problem, settled, numbers && ((student) => numbers[student])).map(
    (placement, row) => {
      const round = lateRound(problem.inputOrder[row]);
      return round > 0 ? { ...placement, lateRound: round } : placement;
    },
  );
}

function figuresOf({ published, settled, changes }: Updated): UpdateFigures {
  const counts: Record<ChangeKind, number> = {
    withdrew: 0,
    late: 0,
    placed: 0,
    "moved-up": 0,
    "moved-aside": 0,
    pinned: 0,
  };
  for (const { kind } of changes) counts[kind]++;
  return {
    changes: counts,
    latePlaced: changes.filter(({ kind, to }: Change) => kind === "late" && to !== null).length,
    kept: published.problem.students.filter(
      ({ keep }, student) => keep && !published.isLate(student),
    ).length,
    ...(settled.kind === "cost" && {
      proven: settled.proven && !published.frozen,
      version: OPTIMISING_UPDATE_VERSION,
    }),
    ...(published.frozen && { leftAsPublished: true }),
  };
}

/** By school. A last look at our own result, so that a fault in the update cannot reach a child. */
function checkedLoads({ published, settled }: Updated): Int32Array {
  const { problem, ends } = published;
  const { market, students, schools } = problem;
  const capacity = settled.capacity ?? market.capacity;
  const loads = new Int32Array(market.schoolCount + 1);
  const isKept = students.every((record, student) => {
    const school = schoolIn(market, settled, student);
    return (
      ++loads[school] <= capacity[school] &&
      settled.positions[student] < ends[student] &&
      !(published.held.has(student) && school === market.schoolCount) &&
      !(published.keeps(student) && hasMoved(published, settled, student)) &&
      !breachOfStudent(problem, record, schools[school]?.id ?? null)
    );
  });
  if (!isKept || breachesOfLoads(problem, loads).length > 0)
    throw new Error(
      "The update moved a student down, or broke a rule. This is a fault in schoolmatch.",
    );
  return loads;
}
