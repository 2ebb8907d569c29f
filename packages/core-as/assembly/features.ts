// What a run has. The small build knows that it has none of it, so the compiler drops the code.
import { State } from "./data/state";
import { SUPPORTS_WISHES } from "./platform/builtins";

export function hasWishes(state: State): bool {
  return SUPPORTS_WISHES && state.hasWishes;
}

export function hasLimits(state: State): bool {
  return SUPPORTS_WISHES && state.hasLimits;
}

/** Whether the moves of a search must be made to know what they do. */
export function needsTrials(state: State): bool {
  return hasWishes(state) || hasLimits(state);
}
