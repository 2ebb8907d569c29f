// Without SIMD, the plain loop in `fillRoster` is the quickest.
import type { Individual } from "../data/individual";
import type { State } from "../data/state";

export function findStretches(_state: State): void {}

export function seatByVectors(_state: State, _child: Individual): bool {
  return false;
}
