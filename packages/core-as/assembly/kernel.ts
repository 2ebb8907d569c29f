// What every build exports. Each call takes the state that `allocate` gave.
import { State } from "./data/state";
import { evaluate, publishScore } from "./fitness";
import { move } from "./move";
import { serialDictatorship } from "./operators/serial-dictatorship";
import { findDifferences } from "./platform/scans";

export * from "./arrays";
export { breed } from "./breed";
export { prepare, setCosts } from "./setup";

export function drawIndividual(state: State, individual: i32): void {
  serialDictatorship(state, state.population[individual]);
  publishScore(state, individual);
}

export function moveStudent(state: State, individual: i32, student: i32, position: i32): void {
  move(state, state.population[individual], student, position);
  publishScore(state, individual);
}

export function evaluateIndividual(state: State, individual: i32): f64 {
  return evaluate(state, state.population[individual]);
}

export function compareIndividuals(state: State, first: i32, second: i32): i32 {
  return findDifferences(state, state.population[first], state.population[second]);
}
