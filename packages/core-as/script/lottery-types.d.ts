// The calls of `assembly/lotteries/calls.ts`, which say what each argument holds.
import type { RandomSource } from "./types.js";

declare const kind: unique symbol;

/** Something that stays in the kernel: in WASM its address, in JavaScript itself. */
export interface Kept<Kind> {
  readonly [kind]: Kind;
}

export type Draw = Kept<"draw">;
export type Seating = Kept<"seating">;
export type Holders = Kept<"holders">;
export type Pools = Kept<"pools">;
export type Chance = Kept<"random"> | RandomSource;

export declare function newDraw(
  capacity: Int32Array,
  listStart: Int32Array,
  listSchool: Uint16Array,
  order: Int32Array | Kept<Int32Array>,
  nextTwin: Int32Array,
  mayOverfill: boolean,
): Draw;
export declare function newSeating(
  draw: Draw,
  firstChoice: Uint16Array,
  pinned: Int32Array,
): Seating;
export declare function newHolders(
  start: Int32Array,
  student: Int32Array,
  classOf: Int32Array,
): Holders;
export declare function newPools(
  capacity: Int32Array,
  firstPool: Int32Array,
  seats: Int32Array,
  group: Int32Array,
  roomStart: Int32Array,
  groupOf: Int32Array,
  institutionOf: Int32Array,
  institutionSeats: Int32Array,
): Pools;

export declare function permutation(random: Chance, count: number): Kept<Int32Array>;
export declare function drawBySchool(
  random: Chance,
  start: Int32Array,
  withSecond: boolean,
): Kept<Int32Array>;

export declare function chooseInTurn(seating: Seating, watchedTurn: number): number;
export declare function seatHolders(seating: Seating, holders: Holders): void;
export declare function chooseExtraSeats(
  seating: Seating,
  unplaced: number,
  isGuaranteed: Uint8Array,
  extraSeats: Int32Array,
): number;
export declare function boston(seating: Seating, classOf: Int32Array, tier: Uint8Array): void;
export declare function topTradingCycles(seating: Seating, holders: Holders): void;
export declare function deferredAcceptance(
  draw: Draw,
  pools: Pools,
  classOf: Int32Array,
  applicationOf: Int32Array,
  turns: Int32Array | Kept<Int32Array>,
  isSkipped: Uint8Array,
): void;

export declare function tally(
  positions: Uint8Array,
  firstCell: Int32Array,
  cells: Int32Array,
  size: number,
): Kept<Int32Array>;

export declare function positionsOf(draw: Draw): Kept<Uint8Array>;
export declare function lastAdmittedOf(draw: Draw): Kept<Int32Array>;
export declare function orderOf(draw: Draw): Kept<Int32Array>;
export declare function turnOf(draw: Draw, student: number): number;
export declare function freeSeatsOf(seating: Seating): Kept<Int32Array>;

// The rest is in JavaScript only.

export declare const CLAIMED: number;
export declare const NO_CLASS: number;
export declare function standingOf(priorityClass: number, turn: number): number;

export declare class Choice {
  constructor(pools: Pools);
  readonly held: { readonly size: Int32Array; studentAt(pool: number, place: number): number };
  apply(school: number, student: number, standing: number): number;
  clear(school: number): void;
}
