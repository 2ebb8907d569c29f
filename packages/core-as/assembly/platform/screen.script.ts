// Without SIMD, screening a sample takes longer than searching all of it. So here everyone passes.
import type { Individual } from "../data/individual";
import type { State } from "../data/state";

export function prepareScreen(_state: State): void {}

export function showToScreen(_state: State, _child: Individual, _school: i32): void {}

export function screenSample(
  _state: State,
  _child: Individual,
  _tail: i32,
  _firstSeat: i32,
  count: i32,
): i32 {
  return (1 << count) - 1;
}
