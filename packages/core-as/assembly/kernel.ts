// The small build, for the widget. Without `setWishes`, the compiler drops all code for wishes.
// An exported array is its address.
import { prepareChain } from "./chain";
import { findDifferences } from "./compare";
import { evaluate, prepareFitness, publishScore } from "./fitness";
import { move } from "./individual";
import { prepareRoster } from "./roster";
import { serialDictatorship } from "./serial-dictatorship";
import { population, prepareState } from "./state";
import { prepareTrial } from "./trial";

export { breed } from "./breed";
export { seed } from "./random";
export {
  allocate,
  capacity,
  floor,
  group,
  highShare,
  listSchool,
  listStart,
  lowShare,
  nextFriend,
  nextTwin,
  planBlock,
  planMate,
  planParent,
  positionCost,
  scoreCost,
  scoreFaults,
  scoreUnplaced,
  setCosts,
} from "./state";

export function prepare(): void {
  prepareState();
  prepareFitness();
  prepareChain();
  prepareRoster();
  prepareTrial();
}

export function genomeOf(individual: i32): StaticArray<u8> {
  return population[individual].genome;
}

export function drawIndividual(individual: i32): void {
  serialDictatorship(population[individual]);
  publishScore(individual);
}

export function moveStudent(individual: i32, student: i32, position: i32): void {
  move(population[individual], student, position);
  publishScore(individual);
}

export function evaluateIndividual(individual: i32): f64 {
  return evaluate(population[individual]);
}

export function compareIndividuals(first: i32, second: i32): i32 {
  return findDifferences(population[first], population[second]);
}
