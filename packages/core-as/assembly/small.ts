// The small WASM build, for the widget. It has no wishes, rules, swap mutation or lottery.
import { State } from "./data/state";
import { Random } from "./platform/random";

export * from "./kernel";

export function allocate(
  students: i32,
  schools: i32,
  entries: i32,
  groups: i32,
  populationSize: i32,
): State {
  return new State(students, schools, entries, groups, populationSize, new Random());
}

export function seed(state: State, first: u32, second: u32, third: u32, fourth: u32): void {
  state.random.seed(first, second, third, fourth);
}

/** Ends a run, so that another can `allocate` in the same memory. */
export function freeAll(): void {
  heap.reset();
}
