export const max: (first: number, second: number) => number = Math.max;
export const min: (first: number, second: number) => number = Math.min;

export const SUPPORTS_WISHES: bool = true;

/** Rounds towards zero. */
export function truncate(value: f64): i32 {
  return value | 0;
}

/** The number of the lowest bit that is set. */
export function lowestBit(bits: i32): i32 {
  return 31 - Math.clz32(bits & -bits);
}

/** 1 or 0, without a branch. */
export function oneIf(condition: bool): i32 {
  return +condition;
}

/** A JavaScript engine decides for itself what to inline. */
export const inline: MethodDecorator = (): void => {};
