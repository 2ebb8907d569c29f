// Each check gives the paths at which today's type has lost something, or `never`.
// Assignability alone would miss a removed optional key, so both walk the released type key by key.

/** For what a user passes in: the released values still fit, and none of their keys has gone. */
export type InputLosses<Released, Today, Path extends string> =
  | ([Released] extends [Today] ? never : `${Path} refuses a released value`)
  | Losses<Released, Today, Path, "input">;

/** For what a user gets back: it may gain keys and literals, but no other kind of value, such as null. */
export type ResultLosses<Released, Today, Path extends string> = Losses<
  Released,
  Today,
  Path,
  "result"
>;

type Role = "input" | "result";
type Callable = (...args: never) => unknown;
type Primitive = string | number | boolean | null | undefined;

type Losses<Released, Today, Path extends string, As extends Role> = 0 extends 1 & Today
  ? `${Path} has become any`
  :
      | MemberLosses<Released, Today, Path, As>
      | (As extends "result" ? Widenings<Released, Today, Path> : never);

type Widenings<Released, Today, Path extends string> =
  | (KindOf<Today> extends KindOf<Released> ? never : `${Path} may be a new kind of value`)
  | (string extends Today
      ? string extends Released
        ? never
        : `${Path} has become any string`
      : never);

type KindOf<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends Primitive
        ? Value
        : Value extends readonly unknown[]
          ? "array"
          : "object";

/** Every member of a released union needs one among today's that has lost nothing. */
type MemberLosses<
  Released,
  Today,
  Path extends string,
  As extends Role,
> = Released extends Primitive
  ? Released extends Today
    ? never
    : `${Path} can no longer be ${Released}`
  : Fewest<Candidates<Released, Exclude<Today, Primitive>, Path, As>, Path>;

type Candidates<Released, Today, Path extends string, As extends Role> = Today extends unknown
  ? [ObjectLosses<Released, Today, Path, As>]
  : never;

type Fewest<Found extends [unknown], Path extends string> = [Found] extends [never]
  ? `${Path} is no longer an object`
  : [Extract<Found, [never]>] extends [never]
    ? Found[0]
    : never;

type ObjectLosses<Released, Today, Path extends string, As extends Role> = Released extends
  | Callable
  | Uint8Array
  ? (As extends "input" ? [Released, Today] : [Today, Released]) extends [infer From, infer To]
    ? From extends To
      ? never
      : `${Path} has another type`
    : never
  : Released extends Promise<infer Value>
    ? Today extends Promise<infer TodayValue>
      ? Losses<Value, TodayValue, Path, As>
      : `${Path} is no longer a promise`
    : Released extends readonly unknown[]
      ? ArrayLosses<Released, Today, Path, As>
      : KeyLosses<Released, Today, keyof Released, Path, As>;

type ArrayLosses<
  Released extends readonly unknown[],
  Today,
  Path extends string,
  As extends Role,
> = Today extends readonly unknown[]
  ?
      | (number extends Released["length"]
          ? Losses<Released[number], Today[number], `${Path}[]`, As>
          : KeyLosses<Released, Today, keyof Released & `${number}`, Path, As>)
      | ([As, Released] extends ["result", unknown[]]
          ? Today extends unknown[]
            ? never
            : `${Path} has become readonly`
          : never)
  : `${Path} is no longer an array`;

type KeyLosses<
  Released,
  Today,
  Key extends keyof Released,
  Path extends string,
  As extends Role,
> = Key extends string
  ? Key extends keyof Today
    ? unknown extends Released[Key]
      ? never
      : Losses<Released[Key], Today[Key], `${Path}.${Key}`, As>
    : `${Path}.${Key} is gone`
  : never;
