// Who goes first at a school.

import { CLAIMED, NO_CLASS } from "@schoolmatch/core-as/lotteries/script";
import { once } from "../base/once.js";
import { CLAIMED_PRIORITY, NAMED_PRIORITY, NO_PRIORITY } from "./priority.js";

/** Gives an applicant's value. The lower goes first, and NaN decides nothing. */
export type Criterion<Applicant> = (applicant: Applicant) => number;

/** Criteria that count one after another. */
export class Order<Applicant, Name extends string = string> {
  private readonly inTurn: readonly Criterion<Applicant>[];

  constructor(readonly criteria: Readonly<Record<Name, Criterion<Applicant>>>) {
    this.inTurn = Object.values(criteria);
  }

  /** Below 0 if `one` goes first. Its size is the place of the criterion that decides, from 1. */
  readonly compare = (one: Applicant, other: Applicant): number => {
    for (let place = 0; place < this.inTurn.length; place++) {
      const own = this.inTurn[place](one);
      const others = this.inTurn[place](other);
      if (own < others) return -place - 1;
      if (own > others) return place + 1;
    }
    return 0;
  };

  /** The first criterion on which the two differ. */
  decidedBy(one: Applicant, other: Applicant): Name | undefined {
    return Object.keys(this.criteria)[Math.abs(this.compare(one, other)) - 1] as Name | undefined;
  }
}

/** What counted for a student at one school. */
export interface Standing {
  /** The rank that the student gave the school. 0 for one who did not list it, and traded its seat. */
  readonly rank: number;
  /** A class from the priorities, `named` for the students' priority column, or null for none. */
  readonly priority: number | "named" | null;
  readonly lottery: number;
}

export const SCHOOL_ORDER = /* @__PURE__ */ new Order({
  priority: ({ priority }: Standing) =>
    priority === "named" ? NAMED_PRIORITY : (priority ?? NO_PRIORITY),
  lottery: ({ lottery }: Standing) => lottery,
});

/** Takes a class as `Model.priority` has it. */
export function standingOf(rank: number, held: number, lottery: number): Standing {
  return { rank, priority: shownClass(held), lottery };
}

export function shownClass(held: number): Standing["priority"] {
  if (held === NO_PRIORITY) return null;
  return held === NAMED_PRIORITY ? "named" : held;
}

/** Twins who stay together count with the strongest among them. */
export function bestOfSet<Member>(set: readonly Member[], criterion: Criterion<Member>): number {
  return Math.min(...set.map(criterion));
}

/** Priority classes as the small whole numbers by which the kernel orders students. */
export const numberClasses: (priority: Float64Array) => Int32Array = /* @__PURE__ */ once(
  (priority: Float64Array) => {
    const holders: number[] = [];
    for (let index = 0; index < priority.length; index++)
      if (priority[index] !== NO_PRIORITY) holders.push(index);
    const distinct = new Set(holders.map((index) => priority[index])).add(CLAIMED_PRIORITY);
    const numberOf = new Map(
      Array.from(Float64Array.from(distinct).sort(), (held, place) => [held, CLAIMED + place]),
    );
    const classes = new Int32Array(priority.length).fill(NO_CLASS);
    for (const index of holders) classes[index] = numberOf.get(priority[index]) as number;
    return classes;
  },
);
