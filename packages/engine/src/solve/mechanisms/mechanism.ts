// What a lottery is given and what it gives, by number.

import type * as core from "@schoolmatch/core-as/lotteries/script";
import { once } from "../../base/once.js";
import { countUpTo } from "../../base/random.js";
import { type Positions, schoolAt } from "../../model/market.js";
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
  /** Where only this student's seat is of interest. The others' may then be left undecided. */
  readonly watched?: number;
}

export interface Drawn extends Partial<Pick<Admissions, "reason" | "contestOf">> {
  readonly positions: Positions;
  readonly lastAdmitted: Int32Array;
  /** Undefined where each school has a lottery of its own. */
  readonly lottery: Lottery | undefined;
  readonly efficient: boolean;
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
  readonly guarantee?: GuaranteeDrawn;
  /** From 0, where the mechanism had it at hand. */
  readonly watchedTurn?: number;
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

/** Numbers that the kernel can draw for itself, so that a study need not copy them out and in. */
export type Numbers = () => Int32Array | core.Kept<Int32Array>;

export function startDraw(
  entrants: Entrants,
  { kernel, capacity }: Occasion,
  order: Numbers,
): core.Draw {
  const { market, together } = entrants;
  kernel.freeDraw();
  const [listStart, listSchool] = [kernel.keep(market.listStart), kernel.keep(market.listSchool)];
  const nextTwin = kernel.keep(twinRings(entrants));
  return kernel.newDraw(
    capacity,
    listStart,
    listSchool,
    order(),
    nextTwin,
    together?.mayOverfill === true,
  );
}

/** For a method that never takes a seat back. The pinned have theirs. */
export function startSeating(
  entrants: Entrants,
  occasion: Occasion,
  order: Numbers,
): { draw: core.Draw; seating: core.Seating } {
  const draw = startDraw(entrants, occasion, order);
  const pinned = new Int32Array(entrants.rules?.pinned ?? []);
  const { kernel } = occasion;
  return { draw, seating: kernel.newSeating(draw, kernel.keep(firstChoices(entrants)), pinned) };
}

/** Where students choose in turn, later ones do not bear on one who got a seat. */
export function watchedTurnIn({ kernel, watched }: Occasion, draw: core.Draw): number | undefined {
  return watched === undefined ? undefined : kernel.turnOf(draw, watched);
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

const firstChoices = /* @__PURE__ */ once(({ market }: Entrants): Uint16Array => {
  const first = new Uint16Array(market.studentCount);
  for (let student = 0; student < first.length; student++)
    first[student] = schoolAt(market, student, 0);
  return first;
});

const twinRings = /* @__PURE__ */ once(({ market, together }: Entrants): Int32Array => {
  if (!together) return NO_NUMBERS;
  const next = countUpTo(market.studentCount);
  for (const set of together.sets)
    for (const [place, twin] of set.entries()) next[twin] = set[(place + 1) % set.length];
  return next;
});
