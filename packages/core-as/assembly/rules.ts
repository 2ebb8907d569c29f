// The calls that give a run its ties and limits, before `prepare`.
import { Limits } from "./data/limits";
import { State } from "./data/state";
import { I32Array, newI32Array, U8Array } from "./platform/memory";

/** After this, `positionCost` has a cost for each entry of the lists. */
export function useCostByEntry(state: State): void {
  state.positionCost = newI32Array(state.entryCount + state.positionCost.length);
  state.costMask = -1;
}

export function allocateLimits(state: State, institutions: i32, quotas: i32): void {
  state.hasLimits = true;
  state.limits = new Limits(
    state.schoolCount + 1,
    institutions + 1,
    quotas + 1,
    state.studentCount,
    state.entryCount,
  );
}

export function minimum(state: State): I32Array {
  return state.limits.minimum;
}

export function institutionOf(state: State): I32Array {
  return state.limits.institutionOf;
}

export function institutionSeats(state: State): I32Array {
  return state.limits.institutionSeats;
}

export function quotaOf(state: State): I32Array {
  return state.limits.quotaOf;
}

export function quotaSchool(state: State): I32Array {
  return state.limits.quotaSchool;
}

export function quotaSeats(state: State): I32Array {
  return state.limits.quotaSeats;
}

export function assured(state: State): U8Array {
  return state.limits.assured;
}
