/// <reference path="./alea.d.ts" />
import alea from "seedrandom/lib/alea.js";

const WORD = 2 ** 32;

/**
 * xoshiro128** (Blackman and Vigna), which the WASM kernel implements too. It uses whole-number
 * arithmetic only, so every JavaScript engine draws the same numbers.
 */
export class Random {
  readonly state: Int32Array;

  constructor(state: ArrayLike<number>) {
    this.state = new Int32Array(state);
  }

  /** Each purpose gets a stream of its own, so that drawing more for one leaves the others alone. */
  static fromSeed(seed: string, purpose: string): Random {
    const { int32 } = alea(`${purpose}:${seed}`);
    // An all-zero state would stay zero.
    return new Random([int32() | 1, int32(), int32(), int32()]);
  }

  word(): number {
    const state = this.state;
    const first = state[0];
    const second = state[1];
    const third = state[2] ^ first;
    const fourth = state[3] ^ second;
    state[0] = first ^ fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = rotateLeft(fourth, 11);
    return Math.imul(rotateLeft(Math.imul(second, 5), 7), 9) >>> 0;
  }

  /** Exactly uniform in [0, limit), by Lemire's method. A limit up to 2^21 keeps the product exact. */
  below(limit: number): number {
    for (;;) {
      const word = this.word();
      const remainder = Math.imul(word, limit) >>> 0;
      if (remainder >= limit || remainder >= WORD % limit) return ((word * limit) / WORD) | 0;
    }
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return this.word() / WORD;
  }

  /** A stream of its own. */
  split(): Random {
    const own = new Random(this.state);
    this.splitInto(own.state, 0);
    return own;
  }

  /** Writes the state of such a stream, for one who needs very many. */
  splitInto(states: Int32Array, start: number): void {
    states[start] = this.word() | 1;
    for (let word = 1; word < this.state.length; word++) states[start + word] = this.word();
  }

  /**
   * Puts the first `count` items in random order. This is Fisher-Yates with `below` written out, since a
   * lottery spends half its time here and the state is much quicker in variables than in an array.
   */
  shuffle(items: Int32Array, count: number = items.length): void {
    const { state } = this;
    let first = state[0];
    let second = state[1];
    let third = state[2];
    let fourth = state[3];
    for (let limit = count; limit > 1; ) {
      const word = Math.imul(rotateLeft(Math.imul(second, 5), 7), 9) >>> 0;
      const shifted = second << 9;
      third ^= first;
      fourth ^= second;
      second ^= third;
      first ^= fourth;
      third ^= shifted;
      fourth = rotateLeft(fourth, 11);
      const remainder = Math.imul(word, limit) >>> 0;
      if (remainder < limit && remainder < WORD % limit) continue;
      const other = ((word * limit) / WORD) | 0;
      const item = items[other];
      items[other] = items[--limit];
      items[limit] = item;
    }
    state[0] = first;
    state[1] = second;
    state[2] = third;
    state[3] = fourth;
  }

  /** The numbers from 0 up to `count`, in random order. */
  permutation(count: number): Int32Array {
    const items = countUpTo(count);
    this.shuffle(items);
    return items;
  }
}

export function countUpTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = index;
  return numbers;
}

/** A seed short enough to write down. */
export function drawSeed(): string {
  return Math.floor(Math.random() * 36 ** 10)
    .toString(36)
    .padStart(10, "0");
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
