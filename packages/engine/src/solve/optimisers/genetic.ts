import { refuse } from "../../model/input-error.js";
import { optionProblem } from "../../model/problems.js";
import type { Method, Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import { keepsTwins, RULE_OPTION_NAMES } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { findFloors } from "../floors/floors.js";
import { paperParameters } from "../genetic/parameters.js";
import { search } from "../genetic/search.js";
import { startOf } from "./bounds.js";
import { optimise } from "./optimise.js";
import { seatsBeforeFriends, weighsFriends } from "./seats-before-friends.js";

const OF_BOTH = [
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
  version: 5,
  strategyProof: false,
  honours: ["priorities", "twins", "friends", "group"],
  options: [
    ...OF_BOTH,
    "polish",
    "objective",
    "noWorseThan",
    "waivePriorities",
    "protect",
    "friendsWeight",
    "balanceWeight",
    "balanceTolerance",
    "fitness",
    "prove",
    ...RULE_OPTION_NAMES,
  ],
  run: runGenetic,
};

/** Michgelsen (2016): it runs all its generations, and its best allocation stands as it is. */
export const genetic2016: Method = {
  description: "The genetic algorithm of the 2016 paper; too weak for a whole city",
  version: 1,
  strategyProof: false,
  honours: [],
  options: [...OF_BOTH, "twinsRule", "waivePriorities"],
  run(run) {
    const goal = run.goal(run.problem.friends.length > 0 ? { friendsWeight: 0 } : {});
    const { objective } = goal;
    const parameters = paperParameters(run.settings, objective);
    return search(run, {
      objective,
      bound: goal.bound(),
      parameters,
      seeksBound: false,
      ...startOf(run, parameters),
    });
  },
};

function* runGenetic(run: Run): Steps<GeneticOutcome> {
  const { settings } = run;
  if (settings.fitness && settings.selection === "roulette") {
    refuse(optionProblem({ option: "selection", code: "roulette-with-own-fitness", params: {} }));
  }
  const floors = findFloors(run, settings, keepsTwins(settings));
  if (weighsFriends(run)) return yield* seatsBeforeFriends(run, floors);
  return yield* optimise(run, { floors });
}
