import { type Positions, schoolAt } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { Order } from "../../model/order.js";
import {
  type Application,
  type Choose,
  type Chosen,
  chooserOf,
  departmentsWith,
  type PoolOptions,
} from "../../model/pools.js";
import { NO_PRIORITY } from "../../model/priority.js";
import type { Entrants, Occasion } from "./mechanism.js";

export interface Applied extends Application {
  /** Of the lists. */
  readonly entry: number;
}

/** The schools' order in a draw. `turnAt` gives the turn of a student at an entry of their list. */
export function drawOrder(
  { priority }: Entrants,
  turnAt: (student: number, entry: number) => number,
): Order<Applied> {
  return new Order({
    priority: ({ entry }: Applied) => priority?.[entry] ?? NO_PRIORITY,
    lottery: ({ student, entry }) => turnAt(student, entry),
  });
}

export function applicationOf({ market }: Model, student: number, position: number): Applied {
  const entry = market.listStart[student] + position;
  return { student, school: market.listSchool[entry], entry };
}

/** The result of deferred acceptance, for asking what the schools would do with further applicants. */
export class Admitted {
  private readonly choosers = new Map<string, Choose>();
  private members: number[][] | undefined;

  constructor(
    private readonly entrants: Entrants,
    private readonly occasion: Occasion,
    private readonly positions: Positions,
    private readonly order: Order<Applied>,
  ) {}

  /** Whom these schools take from their students and the `further` applicants, best first. */
  choose(
    schools: readonly number[],
    further: readonly Applied[] = [],
    options: PoolOptions = {},
  ): Chosen<Applied>[] {
    const { entrants, occasion, positions } = this;
    const key = JSON.stringify(options);
    const choose =
      this.choosers.get(key) ??
      chooserOf(entrants, {
        capacity: occasion.capacity,
        reserves: occasion.settings.reserves,
        ...options,
      });
    this.choosers.set(key, choose);
    const held = schools
      .flatMap((school) => this.membersOf(school))
      .filter((member) => further.every(({ student }) => student !== member))
      .map((member) => applicationOf(entrants, member, positions[member]));
    return choose([...held, ...further].sort(this.order.compare));
  }

  /** Whether the school at this position of their list would take all these students. */
  wouldTake(students: readonly number[], position: number): boolean {
    const own = students.map((student) => applicationOf(this.entrants, student, position));
    const chosen = this.choose(departmentsWith(this.entrants, own[0].school), own);
    return chosen.filter(({ application }) => own.includes(application)).length === own.length;
  }

  private membersOf(school: number): number[] {
    const { market } = this.entrants;
    if (!this.members) {
      this.members = Array.from(market.capacity, () => []);
      for (let student = 0; student < market.studentCount; student++)
        this.members[schoolAt(market, student, this.positions[student])].push(student);
    }
    return this.members[school];
  }
}
