// The calls for a more thorough search with wishes.
import { State } from "./data/state";
import { F64Array, newF64Array } from "./platform/memory";

/** After this, regroupings may move further sets of twins, and steer those by `boundPrice`. */
export function useBoundPrices(state: State): void {
  state.displacesSets = true;
  state.boundPrice = newF64Array(state.schoolCount + 1);
}

export function boundPrice(state: State): F64Array {
  return state.boundPrice;
}

export function setHeat(state: State, heat: f64): void {
  state.heat = heat;
}
