// Each module in this folder has a `.script.ts` beside it, which takes its place in JavaScript.
export { max, min } from "builtins";

/** False in the small build (see asconfig.json), so that the compiler drops all code for wishes and rules. */
export const SUPPORTS_WISHES: bool = BUILD_WITH_WISHES !== 0;

/** Rounds towards zero. */
export function truncate(value: f64): i32 {
  return i32(value);
}

/** The number of the lowest bit that is set. */
export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}

/** 1 or 0, without a branch. */
export function oneIf(condition: bool): i32 {
  return i32(condition);
}

/** The compiler knows `@inline` by its name. This is what the same import finds here. */
export function inline(): void {}
