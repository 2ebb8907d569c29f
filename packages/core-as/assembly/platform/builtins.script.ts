export const max: (first: number, second: number) => number = Math.max;
export const min: (first: number, second: number) => number = Math.min;

export const SUPPORTS_WISHES: bool = true;

/** Rounds towards zero. */
export function truncate(value: f64): i32 {
  return value | 0;
}

/** A JavaScript engine decides for itself what to inline. */
export const inline: MethodDecorator = (): void => {};
