import { hasWishes } from "../objective/objective.js";
import type { giveRules } from "./give-rules.js";
import type { Instance } from "./instance.js";
import {
  type Backend,
  CROSSOVER_OPERATORS,
  type Kernel,
  type KernelSetup,
  MUTATION_OPERATORS,
} from "./kernel.js";

/** Gives the costs and wishes to a new instance of either backend, and makes it a `Kernel`. The small build takes no more. */
export function startKernel<Handle>(
  backend: Backend,
  instance: Instance<Handle>,
  setup: KernelSetup,
  giveMore?: typeof giveRules,
): Kernel {
  const { objective, populationSize: size } = setup;
  const { market, costs, wishes } = objective;
  const { exports: core, groups } = instance;
  instance.fill({
    floor: objective.floor,
    positionCost: costs.byTier,
    nextTwin: wishes.nextTwin,
    nextFriend: wishes.nextFriend,
    group: wishes.group,
    lowShare: wishes.lowShare.subarray(0, groups),
    highShare: wishes.highShare.subarray(0, groups),
  });
  core.setCosts(objective.nowhere, costs.unplaced, costs.step);
  if (hasWishes(wishes))
    core.setWishes(wishes.friendsWeight, wishes.balanceWeight, wishes.shareScale);
  giveMore?.(instance, objective);
  if (setup.boundPrices) {
    core.useBoundPrices();
    instance.fill({ boundPrice: setup.boundPrices });
  }
  core.prepare();

  const genomeOf = (individual: number): Uint8Array =>
    instance.view(Uint8Array, core.genomeOf(individual), market.studentCount);
  const crossover = CROSSOVER_OPERATORS.indexOf(setup.crossoverOperator);
  const mutation = MUTATION_OPERATORS.indexOf(setup.mutationOperator);
  return {
    backend,
    plan: {
      parent: instance.view(Int32Array, "planParent", size),
      mate: instance.view(Int32Array, "planMate", size),
      block: instance.view(Int32Array, "planBlock", size),
    },
    scores: {
      faults: instance.view(Float64Array, "scoreFaults", size),
      unplaced: instance.view(Int32Array, "scoreUnplaced", size),
      cost: instance.view(Float64Array, "scoreCost", size),
    },
    draw(individual, template) {
      genomeOf(individual).set(template);
      core.drawIndividual(individual);
    },
    move: core.moveStudent,
    setHeat: core.setHeat,
    breed: () => core.breed(crossover, mutation, setup.mutationRate),
    positionsOf: (individual) => genomeOf(individual).slice(),
    evaluate: core.evaluateIndividual,
    compare: core.compareIndividuals,
  };
}
