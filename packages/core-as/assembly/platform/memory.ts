// An instance serves one run at a time. Its arrays are allocated once, one after another, and only freed all together.
//
//   state | market and costs | plan and scores | scratch space | population | children | searches
//
// Arrays that SIMD reads are padded with zeros to a whole number of vectors.

export type U8Array = StaticArray<u8>;
export type U16Array = StaticArray<u16>;
export type I32Array = StaticArray<i32>;
export type F64Array = StaticArray<f64>;
export type ObjectArray<T> = StaticArray<T>;
/** An array of bytes, as the scans read it. */
export type Vectors = StaticArray<u8>;
/** The costs as four tables of bytes, lowest byte first, because a swizzle looks up bytes. */
export type CostTable = StaticArray<u8>;

export const VECTOR_BYTES: i32 = 16;

export function newU8Array(length: i32): U8Array {
  return new StaticArray<u8>(length);
}

export function newU16Array(length: i32): U16Array {
  return new StaticArray<u16>(length);
}

export function newI32Array(length: i32): I32Array {
  return new StaticArray<i32>(length);
}

export function newF64Array(length: i32): F64Array {
  return new StaticArray<f64>(length);
}

export function newObjectArray<T>(length: i32): ObjectArray<T> {
  return new StaticArray<T>(length);
}

/** The value of a field until it is allocated. A field marked `!` would be checked at every use. */
export function unallocated<T>(): T {
  return changetype<T>(0);
}

export function vectorsOf(bytes: U8Array): Vectors {
  return bytes;
}

export function addressOf<T>(array: StaticArray<T>, index: i32): usize {
  return changetype<usize>(array) + usize(index) * sizeof<T>();
}

export function vectorAt<T>(array: StaticArray<T>, index: i32): v128 {
  return v128.load(addressOf(array, index));
}

export function copyArray<T>(target: StaticArray<T>, source: StaticArray<T>): void {
  const bytes = usize(source.length) * sizeof<T>();
  memory.copy(changetype<usize>(target), changetype<usize>(source), bytes);
}
