import { FULL_ENGINE } from "../base/build.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import { findFloors } from "../contract/floors.js";
import type { Method, Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import { releaseQuotas } from "../contract/reserve-floors.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import { mayClose } from "../objective/limits.js";
import { refuse } from "../problem/input-error.js";
import { optionProblem } from "../problem/problems.js";
import { paperParameters, scalingParameters } from "./parameters.js";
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
  // Version 1 left twins with worse chances than single students.
  version: 2,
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
    ...(FULL_ENGINE ? RULE_OPTION_NAMES : []),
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
  if (fitness && settings.selection === "roulette") {
    refuse(optionProblem({ option: "selection", code: "roulette-with-own-fitness", params: {} }));
  }
  let floors = findFloors(run, true);
  // A receipt records one set of parameters, so a later search keeps those of the first.
  let parameters: GeneticParameters | undefined;
  for (;;) {
    const outcome: GeneticOutcome = yield* searchWithin(run, floors, parameters);
    parameters = outcome.parameters;
    if (!FULL_ENGINE || outcome.evolution.stopped === "cancelled") return outcome;
    floors = releaseQuotas(run.problem, floors, outcome.positions, true);
    if (!floors) return outcome;
  }
}

function* searchWithin(
  run: Run,
  floors: FloorPlan | undefined,
  given?: GeneticParameters,
): Steps<GeneticOutcome> {
  const { settings } = run;
  const { fitness } = settings;
  const goal = run.goal(settings, {
    floor: floors?.floor,
    capacity: floors?.capacity,
    quotas: floors?.quotas,
    keepTwins: true,
  });
  const parameters = given ?? scalingParameters(settings, goal.objective);
  const task: Omit<Task, "objective"> = {
    bound: goal.bound(),
    parameters,
    floors,
    seeksBound: !fitness,
    givenStart: givenStart(run),
    fitness,
  };
  let { objective } = goal;
  let outcome = yield* search(run, { ...task, objective });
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
  return { ...outcome, goal, capacity: floors?.capacity };
}

function givenStart({ problem, extras, settings: { start, placeRest } }: Run): Task["givenStart"] {
  return typeof start === "object" ? extras.readStart?.(problem, start, placeRest) : undefined;
}
