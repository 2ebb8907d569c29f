import { chainMutation } from "./chain-mutation";
import { NONE } from "./constants";
import { cycleCrossover } from "./cycle-crossover";
import { publishScore } from "./fitness";
import { Individual } from "./individual";
import { SUPPORTS_WISHES } from "./platform/builtins";
import { randomMutation } from "./random-mutation";
import { schoolBlockCrossover } from "./school-block-crossover";
import { State } from "./state";
import { swapMutation } from "./swap-mutation";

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
    child.copyFrom(state, population[state.planParent[index]]);
    if (index === 0) continue;
    const mate = state.planMate[index];
    if (mate !== NONE) cross(state, crossover, child, population[mate], state.planBlock[index]);
    if (mutationRate > 0) mutate(state, mutation, child, mutationRate);
  }
  state.population = children;
  state.children = population;
  for (let index = 0; index < children.length; index++) publishScore(state, index);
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
