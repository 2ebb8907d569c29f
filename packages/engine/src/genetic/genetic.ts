import { readPossible } from "../audit/possible.js";
import { findFloors } from "../contract/floors.js";
import type { Method, Outcome, Run } from "../contract/method.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import { InputError } from "../problem/input-error.js";
import { judgeByFitness } from "./own-fitness.js";
import { paperParameters, scalingParameters } from "./parameters.js";
import { search, type Task } from "./search.js";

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
  version: 1,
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

function* runGenetic(run: Run): Steps<Outcome> {
  const { settings } = run;
  const { fitness } = settings;
  if (fitness && settings.selection === "roulette") {
    const cause = "The roulette needs the paper's fitness, not one's own.";
    throw new InputError([{ option: "selection", cause, remedy: "Use tournament." }]);
  }
  const floors = findFloors(run, true);
  const goal = run.goal(settings, {
    floor: floors?.floor,
    capacity: floors?.capacity,
    keepTwins: true,
  });
  const parameters = scalingParameters(settings, goal.objective);
  const task: Omit<Task, "objective"> = {
    bound: goal.bound(),
    parameters,
    floors,
    seeksBound: !fitness,
    givenStart: givenStart(run),
    createJudge:
      fitness && ((kernel, restore) => judgeByFitness(kernel, fitness, run.problem, restore)),
  };
  let { objective } = goal;
  let outcome = yield* search(run, { ...task, objective });
  // Twins can put the lowest worst rank out of reach. Then the next rank is the one to keep within.
  const mayYield = settings.objective === "worst" && objective.wishes.hasTwins && !fitness;
  while (
    mayYield &&
    outcome.evolution?.stopped !== "cancelled" &&
    worstRank(objective.market, outcome.positions) > objective.costs.topCount
  ) {
    objective = withTop(objective, objective.costs.topCount + 1);
    outcome = yield* search(run, { ...task, objective, bound: { ...task.bound, cost: 0 } });
  }
  return { ...outcome, goal, capacity: floors?.capacity };
}

function givenStart({ problem, settings: { start } }: Run): Task["givenStart"] {
  return typeof start === "object" ? readPossible(problem, start) : undefined;
}
