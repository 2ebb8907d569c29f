// What the engine calls, in WASM and in JavaScript alike. Its types are in `script/lottery-types.d.ts`.
import { I32Array, U8Array, U16Array } from "../platform/memory";
import { Pools } from "./choice";
import { Draw, Holders } from "./draw";
import { Seating } from "./seating";

export { boston } from "./boston";
export { deferredAcceptance } from "./deferred-acceptance";
export { drawBySchool, permutation } from "./numbers";
export { chooseExtraSeats, chooseInTurn, seatHolders } from "./serial-dictatorship";
export { tally } from "./tally";
export { topTradingCycles } from "./trading";

export function newDraw(
  capacity: I32Array,
  listStart: I32Array,
  listSchool: U16Array,
  order: I32Array,
  nextTwin: I32Array,
  mayOverfill: bool,
): Draw {
  return new Draw(capacity, listStart, listSchool, order, nextTwin, mayOverfill);
}

export function newSeating(draw: Draw, firstChoice: U16Array, pinned: I32Array): Seating {
  return new Seating(draw, firstChoice, pinned);
}

export function newHolders(start: I32Array, student: I32Array, classOf: I32Array): Holders {
  return new Holders(start, student, classOf);
}

export function newPools(
  capacity: I32Array,
  firstPool: I32Array,
  seats: I32Array,
  group: I32Array,
  roomStart: I32Array,
  groupOf: I32Array,
  institutionOf: I32Array,
  institutionSeats: I32Array,
): Pools {
  return new Pools(
    capacity,
    firstPool,
    seats,
    group,
    roomStart,
    groupOf,
    institutionOf,
    institutionSeats,
  );
}

export function positionsOf(draw: Draw): U8Array {
  return draw.positions;
}

export function lastAdmittedOf(draw: Draw): I32Array {
  return draw.lastAdmitted;
}

export function orderOf(draw: Draw): I32Array {
  return draw.order;
}

export function turnOf(draw: Draw, student: i32): i32 {
  return draw.order.indexOf(student);
}

export function freeSeatsOf(seating: Seating): I32Array {
  return seating.freeSeats;
}
