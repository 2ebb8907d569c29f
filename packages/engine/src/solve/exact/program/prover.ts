import type { Positions } from "../../../model/market.js";
import type { Objective, Score } from "../../objective/objective.js";
import { AIMS, type Aim, Model } from "./model.js";
import { costOf, isSolution, type Program } from "./program.js";
import { reduce } from "./reduce.js";
import { Shortlist } from "./shortlist.js";
import type { Request, SolverState } from "./solver.js";

/** A program with up to so many columns left is solved whole. A larger one starts with its best placements. */
const SMALL_PROGRAM = 6_000;
/** In steps of the cost. */
const FIRST_REACH = 0.25;
const REACH_GROWTH = 4;
/** What it takes to narrow the program for one request, by column of the whole. */
const WORK_BY_COLUMN = 0.002;
/** The solver's bounds hold up to its tolerance. */
const TOLERANCE = 1e-4;

export interface Start {
  readonly objective: Objective;
  /** The best allocation, and then any others that are possible. */
  readonly population: readonly Positions[];
  readonly bound: Score;
  readonly prices: Float64Array;
}

export interface Standing {
  readonly best: Score;
  readonly bound: Score;
}

/** A request, and what a state in it would mean for the allocation. */
export interface Round extends Omit<Request, "mostTicks"> {
  gapAt(state: SolverState): Standing;
}

export type Ending = "proven" | "budget" | "cut" | "failed";

/**
 * Improves an allocation with an integer program until it meets its bound, or the work is spent. The aims are settled
 * one after the other, since weights that made one outweigh the next would drown in the solver's tolerances.
 */
export class Prover {
  private readonly model: Model;
  private readonly shortlist: Shortlist;
  private values: Float64Array;
  private readonly worth = new WeakMap<Float64Array, Partial<Record<Aim, number>>>();
  /** By aim, the least that it can be while those before it are no worse than now. */
  private readonly least: Record<Aim, number> = {
    belowFloor: 0,
    unplaced: 0,
    beyondTop: 0,
    rest: 0,
  };

  constructor(
    private readonly start: Start,
    private readonly work: { left: number },
  ) {
    this.model = new Model(start.objective);
    this.values = this.model.encode(start.population[0]);
    this.shortlist = new Shortlist(this.model, start.prices, start.population);
    this.shortlist.include(this.values);
  }

  best(): Positions {
    return this.model.decode(this.values);
  }

  /** It holds for the allocations with no more twins below their floor than the best has. */
  bound(least: Record<Aim, number> = this.least): Score {
    const { objective, bound } = this.start;
    const unplaced = Math.max(bound.unplaced, least.unplaced);
    let cost = unplaced === bound.unplaced ? bound.cost : 0;
    if (unplaced === this.valueOf("unplaced")) {
      const isTopSettled = least.beyondTop === this.valueOf("beyondTop");
      cost = Math.max(
        cost,
        least.beyondTop * objective.costs.beyondTop + (isTopSettled ? least.rest : 0),
      );
    }
    return { unplaced, cost };
  }

  /** Yields each request, and is given its answer. */
  *rounds(aims: readonly Aim[] = AIMS): Generator<Round, Ending, SolverState> {
    if (!isSolution(this.model.program, this.values)) return "failed";
    let ending: Ending = "proven";
    for (const aim of aims) {
      this.least[aim] = this.knownLeast(aim);
      // An aim that cannot be settled leaves some of the work to those after it.
      const kept = aim === aims.at(-1) || this.work.left === Infinity ? 0 : this.work.left / 3;
      const own = yield* this.settle(aim, kept);
      if (own === "cut" || own === "failed") return own;
      if (own === "budget") ending = own;
    }
    return ending;
  }

  private valueOf(aim: Aim, values: Float64Array = this.values): number {
    const known = this.worth.get(values) ?? {};
    this.worth.set(values, known);
    known[aim] ??= costOf(this.model.costs[aim], values);
    return known[aim];
  }

  private scoreOf(values: Float64Array): Score {
    const beyondTop = this.valueOf("beyondTop", values) * this.start.objective.costs.beyondTop;
    return {
      unplaced: this.valueOf("unplaced", values),
      cost: beyondTop + this.valueOf("rest", values),
    };
  }

  private weightOf({ unplaced, cost }: Score): number {
    return unplaced * this.start.objective.costs.unplaced + cost;
  }

  private knownLeast(aim: Aim): number {
    return aim === "belowFloor" ? 0 : this.leastAt(aim, this.weightOf(this.bound()));
  }

  /** The least that an aim can be in an allocation of at least this weight, with those before it as they are now. */
  private leastAt(aim: Aim, weight: number): number {
    const { costs } = this.start.objective;
    if (aim === "belowFloor") return weight === Infinity ? Infinity : 0;
    if (aim === "unplaced") return Math.floor(weight / costs.unplaced);
    const cost = weight - this.valueOf("unplaced") * costs.unplaced;
    if (aim === "rest") return cost - this.valueOf("beyondTop") * costs.beyondTop;
    return costs.beyondTop === 0 ? 0 : Math.max(0, Math.floor(cost / costs.beyondTop));
  }

  private *settle(aim: Aim, workKept: number): Generator<Round, Ending, SolverState> {
    let reach = 0;
    while (this.least[aim] < this.valueOf(aim)) {
      const needed =
        aim === "belowFloor"
          ? Infinity
          : this.shortlist.reachFor(this.weightOf(this.scoreOf(this.values)));
      if (reach === Infinity) return "budget";
      reach = this.nextReach(reach, needed);
      const { whole, reduced, beyond } = this.within(aim, Math.min(reach, needed));
      const { program } = reduced;
      this.work.left -= WORK_BY_COLUMN * whole.cost.length;
      if (this.work.left <= workKept) return "budget";

      const leastAt = ({ bound }: SolverState): number =>
        Math.max(
          this.least[aim],
          Math.min(Math.ceil(bound - TOLERANCE), this.leastAt(aim, beyond), this.valueOf(aim)),
        );
      const answer: SolverState =
        program.cost.length === 0
          ? {
              ticks: 0,
              work: 0,
              bound: program.offset,
              cost: program.offset,
              values: program.cost,
              ended: "optimal",
            }
          : yield {
              program,
              start: reduced.narrow(this.values),
              skipsPresolve: this.start.objective.priority !== undefined,
              mostWork: this.work.left - workKept,
              gapAt: (state) => ({
                best: this.scoreOf(state.values ? reduced.widen(state.values) : this.values),
                bound: this.bound({ ...this.least, [aim]: leastAt(state) }),
              }),
            };
      this.work.left -= answer.work;
      const found = answer.values && reduced.widen(answer.values);
      if (answer.ended === "failed" || (found && !isSolution(whole, found))) return "failed";
      // Read back, a solution has no slack in the columns that follow from its placements.
      const values = found && this.model.encode(this.model.decode(found));
      if (values && this.valueOf(aim, values) < this.valueOf(aim)) {
        this.values = values;
        this.shortlist.include(values);
      }
      this.least[aim] = Math.min(leastAt(answer), this.valueOf(aim));
      if (answer.ended !== "optimal" && this.least[aim] < this.valueOf(aim))
        return answer.ended ? "budget" : "cut";
      if (!answer.ended) return "cut";
    }
    return "proven";
  }

  /** Infinity stands for all that is needed. */
  private nextReach(before: number, needed: number): number {
    const reach =
      before === 0 ? FIRST_REACH * this.start.objective.costs.step : before * REACH_GROWTH;
    const [part, all] = [reach, needed].map((each) => this.shortlist.sizeWithin(each));
    // Half the program takes nearly as long as all of it, and proves less.
    return all > SMALL_PROGRAM && 2 * part < all ? reach : Infinity;
  }

  private within(
    aim: Aim,
    reach: number,
  ): { whole: Program; reduced: ReturnType<typeof reduce>; beyond: number } {
    const { model } = this;
    const { upper, beyond } = this.shortlist.within(reach);
    const rowUpper = model.program.rowUpper.slice();
    for (const before of AIMS.slice(0, AIMS.indexOf(aim))) {
      const held = this.valueOf(before);
      rowUpper[model.aimRow[before]] = held;
      model.costs[before].cost.forEach((cost, column) => {
        if (cost > held) upper[column] = 0;
      });
    }
    const whole = { ...model.program, ...model.costs[aim], upper, rowUpper };
    return { whole, reduced: reduce(whole), beyond };
  }
}
