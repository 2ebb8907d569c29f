// The calls of `assembly/cut-offs`, whose `given.ts` says what each argument holds.
import type { Chance, Kept } from "./lottery-types.js";

export type Colony = Kept<"colony">;
export type Proof = Kept<"proof">;

export declare function newLists(
  start: Int32Array,
  mustPlace: Uint8Array,
  nextTwin: Int32Array,
  student: Int32Array,
  school: Uint16Array,
  tier: Uint16Array,
  cost: Float64Array,
  classOf: Int32Array,
  reserve: Int32Array,
  schoolStart: Int32Array,
  bySchool: Int32Array,
): Kept<"lists">;
export declare function newTree(
  parent: Int32Array,
  least: Int32Array,
  most: Int32Array,
  root: number,
  firstReserve: number,
  onTop: boolean,
): Kept<"tree">;
export declare function newColony(
  lists: Kept<"lists">,
  tree: Kept<"tree">,
  unplacedCost: number,
  size: number,
  random: Chance,
): Colony;

export declare function draw(colony: Colony, individual: number, positions: Uint8Array): void;
export declare function clone(colony: Colony, individual: number, source: number): void;
export declare function breedChild(
  colony: Colony,
  index: number,
  parent: number,
  mate: number,
  rate: number,
  heat: number,
): void;
export declare function replacePopulation(colony: Colony): void;
export declare function scoresOf(colony: Colony): Kept<Float64Array>;
export declare function seatsOf(colony: Colony, individual: number): Kept<Int32Array>;

export declare function beginProof(
  colony: Colony,
  individual: number,
  step: number,
  fillsUp: boolean,
): Proof;
export declare function advanceProof(proof: Proof, work: number): boolean;
export declare function gapOf(proof: Proof): number;
