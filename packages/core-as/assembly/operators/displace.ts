import { NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { positionOf, schoolAt, schoolOf, weightAt } from "../lists";
import { min } from "../platform/builtins";
import { moveWithTwins, originOf, trialLoss } from "../trial";
import { isTwin } from "../wishes";

const MOST_SETS = 6;
const SAMPLE_SIZE = 16;

/**
 * Chains move single students only, and a school may have too few of those. This follows up the moves of a trial
 * with sets of twins: one leaves a school that overflows, or takes seats that were left.
 */
export function displaceSets(state: State, child: Individual): void {
  const trial = state.trial;
  for (let sets = 0; sets < MOST_SETS && state.random.below(3) !== 0; sets++) {
    const index = trial.length - 1 - state.random.below(min(trial.length, 4));
    const target = trial.target[index];
    const origin = originOf(state, index);
    if (child.freeSeats[target] < 0 && state.random.below(4) !== 0)
      sendSetAway(state, child, target);
    else if (origin < state.nowhere && child.freeSeats[origin] > 0) drawSetIn(state, child, origin);
  }
}

/** What the trial adds to the cost at the bound's prices. The chains that follow can be expected to add nothing. */
export function lossAtBoundPrices(state: State, child: Individual): f64 {
  const trial = state.trial;
  let loss = trialLoss(state, child);
  for (let index = 0; index < trial.length; index++) {
    const origin = originOf(state, index);
    loss += state.boundPrice[trial.target[index]] - state.boundPrice[origin];
  }
  return loss;
}

function sendSetAway(state: State, child: Individual, school: i32): void {
  const roster = state.roster;
  const twin = roster.seats[roster.start[school] + state.random.below(roster.size[school])];
  if (!isTwin(state, twin) || hasMoved(state, twin)) return;
  let best = NONE;
  let bestValue = Infinity;
  for (let position = 0; position <= (state.listLength[twin] as i32); position++) {
    const other = schoolAt(state, twin, position);
    if (other === school || positionOf(state, state.nextTwin[twin], other) === NONE) continue;
    // Prices are rough, so chance has a say.
    const value =
      weightAt(state, twin, position) +
      state.boundPrice[other] +
      2 * state.costStep * state.random.fraction();
    if (value < bestValue) {
      best = other;
      bestValue = value;
    }
  }
  if (best !== NONE) moveWithTwins(state, child, twin, best);
}

function drawSetIn(state: State, child: Individual, school: i32): void {
  const roster = state.roster;
  const count = roster.start[school + 1] - roster.start[school];
  let best = NONE;
  let bestGain = -Infinity;
  for (let sampled = min(count, SAMPLE_SIZE); sampled > 0; sampled--) {
    const application = roster.start[school] + state.random.below(count);
    const twin = roster.applicant[application];
    const own = schoolOf(state, child, twin);
    if (own === school || !isTwin(state, twin) || hasMoved(state, twin)) continue;
    const gain =
      weightAt(state, twin, child.genome[twin]) -
      weightAt(state, twin, roster.applicantPosition[application]) +
      state.boundPrice[own] +
      2 * state.costStep * state.random.fraction();
    if (gain > bestGain) {
      best = twin;
      bestGain = gain;
    }
  }
  if (best !== NONE) moveWithTwins(state, child, best, school);
}

function hasMoved(state: State, student: i32): bool {
  const trial = state.trial;
  for (let index = 0; index < trial.length; index++)
    if (trial.student[index] === student) return true;
  return false;
}
