import { FULL_ENGINE } from "../base/build.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import { findFloors } from "../contract/floors.js";
import type { Method, ProofTask, Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import { releaseQuotas } from "../contract/reserve-floors.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import { mayClose } from "../objective/limits.js";
import { refuse } from "../problem/input-error.js";
import { optionProblem } from "../problem/problems.js";
import { paperParameters, scalingParameters, USUAL_WORK } from "./parameters.js";
import { search } from "./search.js";
import type { Task } from "./task.js";

const EVOLUTION_OPTIONS = [
  "population",
  "generations",
  "crossover",
  "mutation",
  "selection",
  "crossoverOperator",
  "mutationOperator",
  "start",
  "timeLimit",
] as const;

/** The algorithm that scales: it stops at the bound or when it stalls, and then polishes. */
export const genetic: Method = {
  description: "Genetic algorithm that places the most students, at the lowest cost it can find",
  // Version 1 left twins with worse chances than single students. Version 2 had no solver, and a weaker search with wishes.
  version: 3,
  strategyProof: false,
  honours: ["priorities", "twins", "friends", "group"],
  options: [
    ...EVOLUTION_OPTIONS,
    "polish",

    "objective",
    "noWorseThan",
    "protect",
    "friendsWeight",
    "balanceWeight",
    "balanceTolerance",
    "fitness",
    ...(FULL_ENGINE ? (["prove", ...RULE_OPTION_NAMES] as const) : []),
  ],
  run: runGenetic,
};

/** Michgelsen (2016): it runs all its generations, and its best allocation stands as it is. */
export const genetic2016: Method = {
  description: "The genetic algorithm of the 2016 paper; too weak for a whole city",
  version: 1,
  strategyProof: false,
  honours: [],
  options: EVOLUTION_OPTIONS,
  run(run) {
    const goal = run.goal(run.problem.friends.length > 0 ? { friendsWeight: 0 } : {});
    const { objective } = goal;
    return search(run, {
      objective,
      bound: goal.bound(),
      parameters: paperParameters(run.settings, objective),
      seeksBound: false,
      givenStart: givenStart(run),
    });
  },
};

function* runGenetic(run: Run): Steps<GeneticOutcome> {
  const { settings } = run;
  const { fitness } = settings;
  if (FULL_ENGINE && fitness && settings.selection === "roulette") {
    refuse(optionProblem({ option: "selection", code: "roulette-with-own-fitness", params: {} }));
  }
  let floors = findFloors(run, true);

  let earlier: GeneticOutcome | undefined;
  const work = { left: FULL_ENGINE && settings.prove === "always" ? Infinity : USUAL_WORK };
  for (;;) {
    const outcome: GeneticOutcome = yield* searchWithin(run, floors, work, earlier);
    earlier = outcome;
    if (!FULL_ENGINE || outcome.evolution.stopped === "cancelled") return outcome;
    floors = releaseQuotas(run.problem, floors, outcome.positions, true);
    if (!floors) return outcome;
  }
}

/** A later search starts where the one before it ended, and keeps its parameters, since a receipt records one set. */
function* searchWithin(
  run: Run,
  floors: FloorPlan | undefined,
  work: ProofTask["work"],
  earlier?: GeneticOutcome,
): Steps<GeneticOutcome> {
  const { settings } = run;
  const { fitness } = settings;
  const goal = run.goal(settings, {
    floor: floors?.floor,
    capacity: floors?.capacity,
    quotas: floors?.quotas,
    keepTwins: true,
  });
  const parameters = earlier?.parameters ?? scalingParameters(run, goal.objective);
  const task: Omit<Task, "objective"> = {
    bound: goal.bound(),
    prices: goal.prices,
    parameters,
    floors,
    seeksBound: !fitness,
    proof:
      FULL_ENGINE && (parameters.prove ?? "never") !== "never"
        ? { work, isLast: (positions) => !releaseQuotas(run.problem, floors, positions, true) }
        : undefined,
    givenStart: earlier?.positions ?? givenStart(run),
    fitness,
  };
  let { objective } = goal;
  let outcome = yield* search(run, { ...task, objective });
  const after = FULL_ENGINE && outcome.solver?.after;
  const proved = after
    ? goal.withBound({ unplaced: after.boundUnplaced, cost: after.bound })
    : goal;
  // Twins and minimum sizes can put the lowest worst rank out of reach. Then the next rank is the one to keep within.
  const mayYield =
    settings.objective === "worst" &&
    (objective.wishes.hasTwins || (FULL_ENGINE && mayClose(objective))) &&
    !fitness;
  while (
    FULL_ENGINE &&
    mayYield &&
    outcome.evolution.stopped !== "cancelled" &&
    worstRank(objective.market, outcome.positions) > objective.costs.topCount
  ) {
    objective = withTop(objective, objective.costs.topCount + 1);
    outcome = yield* search(run, { ...task, objective, bound: { ...task.bound, cost: 0 } });
  }
  return { ...outcome, goal: proved, capacity: floors?.capacity };
}

function givenStart({ problem, extras, settings: { start, placeRest } }: Run): Task["givenStart"] {
  return FULL_ENGINE && typeof start === "object"
    ? extras.readStart?.(problem, start, placeRest)
    : undefined;
}
