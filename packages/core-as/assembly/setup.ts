// The calls that set up a run after `allocate`, in their order.
import { Chain } from "./chain";
import { Differences } from "./cycle-crossover";
import { Individual } from "./individual";
import { hasLimits, prepareLimits } from "./limits";
import { newObjectArray, ObjectArray } from "./platform/memory";
import { tabulateCosts } from "./platform/scans";
import { prepareScreen } from "./platform/screen";
import { findStretches } from "./platform/seat-by-vectors";
import { createRoster } from "./roster";
import { State } from "./state";
import { Trial } from "./trial";

export function setCosts(state: State, nowhere: i32, unplaced: f64, step: f64): void {
  state.nowhere = nowhere;
  state.unplacedCost = unplaced;
  state.costStep = step;
}

export function setWishes(
  state: State,
  friendsWeight: f64,
  balanceWeight: f64,
  shareScale: f64,
): void {
  state.hasWishes = true;
  state.friendsWeight = friendsWeight;
  state.balanceWeight = balanceWeight;
  state.shareScale = shareScale;
}

export function prepare(state: State): void {
  const listStart = state.listStart;
  for (let student = 0; student < state.studentCount; student++) {
    state.listLength[student] = (listStart[student + 1] - listStart[student] - 1) as u8;
  }
  for (let school = 0; school <= state.schoolCount; school++)
    state.price[school] = state.capacity[school] === 0 ? Infinity : 0;
  if (hasLimits(state)) prepareLimits(state);
  state.population = createIndividuals(state);
  state.children = createIndividuals(state);
  state.costTable = tabulateCosts(state.positionCost);
  state.chain = new Chain(state);
  state.differences = new Differences(state);
  state.roster = createRoster(state);
  state.trial = new Trial(state);
  prepareScreen(state);
  findStretches(state);
}

function createIndividuals(state: State): ObjectArray<Individual> {
  const created = newObjectArray<Individual>(state.populationSize);
  for (let index = 0; index < created.length; index++) created[index] = new Individual(state);
  return created;
}
