// Without SIMD, the plain loop in `fillRoster` is the quickest.
import type { Individual } from "../individual";
import type { State } from "../state";

export type Stretches = undefined;

export function findStretches(_state: State): void {}

export function seatByVectors(_state: State, _child: Individual): bool {
  return false;
}
