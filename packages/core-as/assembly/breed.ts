import { NONE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { hasLimits } from "./features";
import { publishScore } from "./fitness";
import { chainMutation } from "./operators/chain-mutation";
import { cycleCrossover } from "./operators/cycle-crossover";
import { randomMutation } from "./operators/random-mutation";
import { schoolBlockCrossover } from "./operators/school-block-crossover";
import { swapMutation } from "./operators/swap-mutation";
import { SUPPORTS_WISHES } from "./platform/builtins";
import { copyArray } from "./platform/memory";

// In the order of the engine's lists of operators.
enum Crossover {
  Cycle,
  SchoolBlock,
}

enum Mutation {
  Chain,
  Random,
  Swap,
}

export function breed(
  state: State,
  crossover: Crossover,
  mutation: Mutation,
  mutationRate: f64,
): void {
  const population = state.population;
  const children = state.children;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    inherit(state, child, population[state.planParent[index]]);
    if (index === 0) continue;
    const mate = state.planMate[index];
    if (mate !== NONE) cross(state, crossover, child, population[mate], state.planBlock[index]);
    if (mutationRate > 0) mutate(state, mutation, child, mutationRate);
  }
  state.population = children;
  state.children = population;
  for (let index = 0; index < children.length; index++) publishScore(state, index);
}

function inherit(state: State, child: Individual, parent: Individual): void {
  copyArray(child.genome, parent.genome);
  copyArray(child.freeSeats, parent.freeSeats);
  if (parent.groupLoad.length > 0) copyArray(child.groupLoad, parent.groupLoad);
  child.cost = parent.cost;
  child.faults = parent.faults;
  if (!hasLimits(state)) return;
  copyArray(child.sharedSeats, parent.sharedSeats);
  copyArray(child.quotaLoad, parent.quotaLoad);
  copyArray(child.quotaLack, parent.quotaLack);
  child.breaches = parent.breaches;
}

function cross(
  state: State,
  operator: Crossover,
  child: Individual,
  mate: Individual,
  block: i32,
): void {
  if (operator === Crossover.Cycle) cycleCrossover(state, child, mate);
  else schoolBlockCrossover(state, child, mate, block);
}

function mutate(state: State, operator: Mutation, child: Individual, rate: f64): void {
  if (operator === Mutation.Chain) chainMutation(state, child, rate);
  else if (operator === Mutation.Random) randomMutation(state, child, rate);
  else if (SUPPORTS_WISHES) swapMutation(state, child, rate);
}
