// What a lottery is given and what it gives, by number.

import type * as core from "@schoolmatch/core-as/lotteries/script";
import { once } from "../../base/once.js";
import { countUpTo } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { Model, PriorityHolders } from "../../model/model.js";
import { numberClasses } from "../../model/order.js";
import type { Admissions, Lottery } from "../contract/lottery.js";
import type { Settings } from "../contract/options.js";
import type { Together } from "../contract/together.js";
import type { LotteryKernel } from "./kernel.js";

export interface Entrants extends Model {
  /** By student, where they were drawn elsewhere. */
  readonly numbers?: Float64Array;
  /** The twins of a set then have one list, and one class at each school. */
  readonly together?: Together;
  /** By student. */
  hasCompleteList(): Uint8Array;
}

export interface Occasion {
  readonly seed: string;
  readonly settings: Pick<Settings, "extraSeats" | "reserves" | "shareNumber">;
  /** Seats by school, in place of the market's. */
  readonly capacity: Int32Array;
  readonly kernel: LotteryKernel;
}

export interface Drawn
  extends Partial<Pick<Admissions, "reason" | "contestOf" | "inReservedSeat">> {
  readonly positions: Positions;
  readonly lastAdmitted: Int32Array;
  /** Undefined where each school has a lottery of its own. */
  readonly lottery: Lottery | undefined;
  readonly efficient: boolean;
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
  readonly guarantee?: GuaranteeDrawn;
  /** Where they are not the lottery's number and the model's class. `position` is `NONE` off the list. */
  numberAt?(student: number, position: number): number;
  classAt?(student: number, position: number, school: number): number;
}

/** Amsterdam's last step. The students are in lottery order. */
export interface GuaranteeDrawn {
  readonly unplacedByLottery: Int32Array;
  /** By student, 1 for those who may take an extra seat. */
  readonly isGuaranteed: Uint8Array;
  /** Those of them who found none. */
  readonly byHand: Int32Array;
  /** By school. */
  readonly added: Int32Array;
}

export type Mechanism = (entrants: Entrants, occasion: Occasion) => Drawn;

export const NO_NUMBERS: Int32Array = new Int32Array(0);
export const NO_BYTES: Uint8Array = new Uint8Array(0);

export function startDraw(entrants: Entrants, occasion: Occasion, order: Int32Array): core.Draw {
  const { kernel, capacity } = occasion;
  const { listStart, listSchool } = entrants.market;
  const mayOverfill = entrants.together?.mayOverfill === true;
  kernel.freeAll();
  return kernel.newDraw(capacity, listStart, listSchool, order, twinRings(entrants), mayOverfill);
}

/** For a method that never takes a seat back. The pinned have theirs. */
export function startSeating(
  entrants: Entrants,
  occasion: Occasion,
  { order }: Lottery,
): { draw: core.Draw; seating: core.Seating } {
  const draw = startDraw(entrants, occasion, order);
  const pinned = new Int32Array(entrants.rules?.pinned ?? []);
  return { draw, seating: occasion.kernel.newSeating(draw, pinned) };
}

export function resultOf(
  { market }: Entrants,
  { kernel }: Occasion,
  draw: core.Draw,
): Pick<Drawn, "positions" | "lastAdmitted"> {
  return {
    positions: kernel.read(Uint8Array, kernel.positionsOf(draw), market.studentCount),
    lastAdmitted: kernel.read(Int32Array, kernel.lastAdmittedOf(draw), market.schoolCount),
  };
}

/** By entry of the lists. */
export function classesOf({ priority }: Model): Int32Array {
  return priority ? numberClasses(priority) : NO_NUMBERS;
}

/** As the kernel's `newHolders` takes them. */
export function packHolders(holders: PriorityHolders): [Int32Array, Int32Array, Int32Array] {
  const start = new Int32Array(holders.length + 1);
  holders.forEach(({ size }, school) => {
    start[school + 1] = start[school] + size;
  });
  const students = new Int32Array(start[holders.length]);
  const classes = new Float64Array(students.length);
  holders.forEach((held, school) => {
    students.set([...held.keys()], start[school]);
    classes.set([...held.values()], start[school]);
  });
  return [start, students, numberClasses(classes)];
}

const twinRings = /* @__PURE__ */ once(({ market, together }: Entrants): Int32Array => {
  if (!together) return NO_NUMBERS;
  const next = countUpTo(market.studentCount);
  for (const set of together.sets)
    for (const [place, twin] of set.entries()) next[twin] = set[(place + 1) % set.length];
  return next;
});
