// The arrays that the engine fills or reads. From WASM, an array arrives as its address.
import { State } from "./data/state";
import { F64Array, I32Array, U8Array, U16Array } from "./platform/memory";

export function capacity(state: State): I32Array {
  return state.capacity;
}

export function listStart(state: State): I32Array {
  return state.listStart;
}

export function listSchool(state: State): U16Array {
  return state.listSchool;
}

export function floor(state: State): U8Array {
  return state.floor;
}

export function positionCost(state: State): I32Array {
  return state.positionCost;
}

export function nextTwin(state: State): I32Array {
  return state.nextTwin;
}

export function nextFriend(state: State): I32Array {
  return state.nextFriend;
}

export function group(state: State): U8Array {
  return state.group;
}

export function lowShare(state: State): F64Array {
  return state.lowShare;
}

export function highShare(state: State): F64Array {
  return state.highShare;
}

export function planParent(state: State): I32Array {
  return state.planParent;
}

export function planMate(state: State): I32Array {
  return state.planMate;
}

export function planBlock(state: State): I32Array {
  return state.planBlock;
}

export function scoreFaults(state: State): F64Array {
  return state.scoreFaults;
}

export function scoreUnplaced(state: State): I32Array {
  return state.scoreUnplaced;
}

export function scoreCost(state: State): F64Array {
  return state.scoreCost;
}

export function genomeOf(state: State, individual: i32): U8Array {
  return state.population[individual].genome;
}
