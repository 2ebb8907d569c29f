// The calls that set up a run after `allocate`, in their order.
import { Chain } from "./data/chain";
import { Differences } from "./data/differences";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { hasLimits } from "./features";
import { prepareLimits } from "./limits";
import { newI32Array, newObjectArray, ObjectArray } from "./platform/memory";
import { tabulateCosts } from "./platform/scans";
import { prepareScreen } from "./platform/screen";
import { findStretches } from "./platform/seat-by-vectors";
import { createRoster } from "./roster";
import { createTrial } from "./trial";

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
  state.chain = new Chain(state.schoolCount);
  state.differences = new Differences(state.studentCount, state.schoolCount);
  state.roster = createRoster(state);
  state.trial = createTrial(state);
  prepareScreen(state);
  findStretches(state);
}

function createIndividuals(state: State): ObjectArray<Individual> {
  const created = newObjectArray<Individual>(state.populationSize);
  for (let index = 0; index < created.length; index++) {
    const individual = new Individual(state.studentCount, state.schoolCount, state.groupCount);
    if (hasLimits(state)) {
      individual.sharedSeats = newI32Array(state.limits.institutions);
      individual.quotaLoad = newI32Array(state.limits.quotas);
      individual.quotaLack = newI32Array(state.limits.schools);
    }
    created[index] = individual;
  }
  return created;
}
