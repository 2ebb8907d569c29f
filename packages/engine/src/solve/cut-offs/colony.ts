import type * as script from "@schoolmatch/core-as/cut-offs/script";
import type { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { Exchange } from "../kernel/flat-calls.js";
import {
  type Backend,
  BROKEN_RULE,
  type Breeder,
  type Plan,
  type Scores,
} from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";
import { type Layout, layOut } from "./layout.js";

/** A build of core-as's search over cut-offs, for one run. */
export type CutOffCalls = typeof script & Exchange & { readonly backend: Backend };

interface ColonySetup {
  readonly objective: Objective;
  readonly size: number;
  /** The mutations to try in a child, for each cut-off and each set of twins. */
  readonly mutationRate: number;
  /** No allocation leaves fewer. */
  readonly fewestUnplaced: number;
}

/** A population of cut-offs in the kernel, each with the best allocation that it allows. */
export class Colony implements Breeder {
  readonly backend: Backend;
  readonly plan: Plan;
  readonly scores: Scores;
  readonly handle: script.Colony;
  private readonly source: Layout["source"];
  private heat = 0;

  constructor(
    private readonly calls: CutOffCalls,
    private readonly setup: ColonySetup,
    random: Random,
  ) {
    const { objective, size } = setup;
    const { lists, tree, source } = layOut(objective);
    this.backend = calls.backend;
    this.source = source;
    this.handle = calls.newColony(
      calls.newLists(...lists),
      calls.newTree(...tree),
      objective.costs.unplaced,
      size,
      calls.chanceOf(random),
    );
    const ints = (): Int32Array => new Int32Array(size);
    this.plan = { parent: ints(), mate: ints(), block: ints() };
    this.scores = {
      faults: new Float64Array(size),
      unplaced: ints(),
      cost: new Float64Array(size),
    };
  }

  /** The individuals take the cut-offs of these allocations in turn. */
  draw(starts: readonly Positions[]): void {
    const { calls, handle, source } = this;
    const { listStart } = this.setup.objective.market;
    const inKernel = (position: number, student: number): number =>
      source.indexOf(listStart[student] + position, listStart[student]) - listStart[student];
    for (let individual = 0; individual < this.setup.size; individual++) {
      if (individual >= starts.length) calls.clone(handle, individual, individual % starts.length);
      else calls.draw(handle, individual, starts[individual].map(inKernel));
    }
    this.readScores();
  }

  setHeat(heat: number): void {
    this.heat = heat;
  }

  breed(): void {
    const { calls, handle, heat } = this;
    const { objective, mutationRate, fewestUnplaced } = this.setup;
    const { step, unplaced } = objective.costs;
    // The way to one more seat may lead past one fewer, and past any ranks. So half the children get that much heat.
    const mayPlaceMore = Math.min(...this.scores.unplaced) > fewestUnplaced;
    this.plan.parent.forEach((parent, child) => {
      const unit = mayPlaceMore && child % 2 === 1 ? unplaced / 2 : step;
      calls.breedChild(handle, child, parent, this.plan.mate[child], mutationRate, heat * unit);
    });
    calls.replacePopulation(handle);
    this.readScores();
  }

  positionsOf(individual: number): Positions {
    const { calls, source } = this;
    const { listStart, studentCount } = this.setup.objective.market;
    const seats = calls.read(Int32Array, calls.seatsOf(this.handle, individual), studentCount);
    return new Uint8Array(seats.map((entry, student) => source[entry] - listStart[student]));
  }

  compare(first: number, second: number): number {
    const other = this.positionsOf(second);
    return this.positionsOf(first).filter((position, student) => position !== other[student])
      .length;
  }

  private readScores(): void {
    const { calls, scores } = this;
    const { size } = this.setup;
    const all = calls.read(Float64Array, calls.scoresOf(this.handle), 3 * size);
    scores.faults.set(all.subarray(0, size).map((faults) => faults * BROKEN_RULE));
    scores.unplaced.set(all.subarray(size, 2 * size));
    scores.cost.set(all.subarray(2 * size));
  }
}
