export type U8Array = Uint8Array;
export type U16Array = Uint16Array;
export type I32Array = Int32Array;
export type F64Array = Float64Array;
export type ObjectArray<T> = T[];
/** An array of bytes, as the scans read it: four to a word. */
export type Vectors = Int32Array;
/** The cost for every value of a byte, with 0 beyond the longest list. */
export type CostTable = Float64Array;

export const VECTOR_BYTES: i32 = 4;

export function newU8Array(length: i32): U8Array {
  return new Uint8Array(length);
}

export function newU16Array(length: i32): U16Array {
  return new Uint16Array(length);
}

export function newI32Array(length: i32): I32Array {
  return new Int32Array(length);
}

export function newF64Array(length: i32): F64Array {
  return new Float64Array(length);
}

export function newObjectArray<T>(length: i32): ObjectArray<T> {
  return new Array<T>(length);
}

/** The value of a field until it is allocated. */
export function unallocated<T>(): T {
  return undefined as T;
}

export function vectorsOf(bytes: U8Array): Vectors {
  return new Int32Array(bytes.buffer);
}

export function copyArray<T extends U8Array | U16Array | I32Array | F64Array>(
  target: T,
  source: T,
): void {
  target.set(source);
}
