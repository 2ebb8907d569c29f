import { NONE } from "../../model/market.js";
import type { Breeder } from "../kernel/kernel.js";
import type { Score } from "../objective/objective.js";

/** In generations: while the heat falls to 0, then until selection takes over again, and until the restart is judged. */
const COOLING = 48;
const APART = 64;
const WHOLE = 74;
/** In the cost's smallest steps. */
const FIRST_HEAT = 2.5;

/**
 * A population that has stalled is all alike. In a restart each individual but the elite goes its own way, with
 * mutations that may raise its cost less and less (Kirkpatrick, Gelatt and Vecchi 1983). They end once
 * so many in a row have brought no gain.
 */
export class Restarts {
  private latest: { readonly generation: number; readonly from: Score } | undefined;

  private inVain = 0;

  constructor(
    private readonly kernel: Breeder,
    private readonly mostInVain: number,
  ) {}

  /** For a run that has stalled: whether a restart is under way, or begins now. */
  goOn(generation: number, best: Score): boolean {
    const { latest } = this;
    if (latest && generation < latest.generation + WHOLE) return true;
    const isSame = latest?.from.unplaced === best.unplaced && latest.from.cost === best.cost;
    this.inVain = isSame ? this.inVain + 1 : 0;
    if (this.inVain >= this.mostInVain) return false;
    this.latest = { generation, from: best };
    return true;
  }

  /** Overrules the plan of a generation that is part of a restart. */
  replan(generation: number): void {
    const age = generation - (this.latest?.generation ?? -Infinity);
    if (age >= APART) return;
    const { parent, mate } = this.kernel.plan;
    for (let child = 1; child < parent.length; child++) parent[child] = child;
    mate.fill(NONE);
    this.kernel.setHeat(FIRST_HEAT * Math.max(0, 1 - age / COOLING));
  }
}
