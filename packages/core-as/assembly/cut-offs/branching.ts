import { min } from "../platform/builtins";
import { F64Array, I32Array, newF64Array, newI32Array } from "../platform/memory";
import { Network } from "./network";

/** The part of the way by which an estimate moves towards what was seen. */
const LEARNING: f64 = 0.1;
/** In steps of the cost. The rare branch that loses a seat would otherwise drown all others. */
const MOST_RISE: f64 = 60;
/** Keeps a side that adds nothing from hiding what the other adds. */
const LEAST_RISE: f64 = 0.5;

/** Estimates by school what branching there adds to the bound: the pseudo-costs of Bénichou and others (1971). */
export class Branching {
  /** The strongest class that one side bars. The other serves all that are stronger. */
  readonly split: I32Array = newI32Array(this.network.tree.root);
  readonly estimate: F64Array = newF64Array(this.network.tree.root);
  // For each side, the students whom it moves, and what it has added for each. That is infinite until it has been tried.
  private readonly barred: I32Array = newI32Array(this.network.tree.root);
  private readonly served: I32Array = newI32Array(this.network.tree.root);
  private readonly byBarred: F64Array = newF64Array(this.network.tree.root).fill(Infinity);
  private readonly byServed: F64Array = newF64Array(this.network.tree.root).fill(Infinity);

  constructor(
    private readonly network: Network,
    private readonly step: f64,
  ) {}

  /** Finds the split that moves most students on both sides. False if the school passes nobody over. */
  examine(school: i32): bool {
    const lists = this.network.lists;
    const now = this.network.now;
    const end = lists.schoolStart[school + 1];
    let weaker = now.passed[school];
    let wanting = 0;
    let most: f64 = 0;
    let application = lists.schoolStart[school];
    for (let own = 0; application < end && weaker > 0; own++) {
      const product = (wanting as f64) * (weaker as f64);
      if (product > most) {
        most = product;
        this.split[school] = own;
        this.barred[school] = weaker;
        this.served[school] = wanting;
      }
      for (
        ;
        application < end && lists.classOf[lists.bySchool[application]] === own;
        application++
      ) {
        const entry = lists.bySchool[application];
        const seat = now.seat[lists.student[entry]];
        if (seat === entry) weaker--;
        else if (lists.tier[entry] < lists.tier[seat]) wanting++;
      }
    }
    this.network.work += application - lists.schoolStart[school];
    if (most === 0) return false;
    this.estimate[school] = worthOf(
      this.byBarred[school] * this.barred[school],
      this.byServed[school] * this.served[school],
    );
    return true;
  }

  /** Takes in what the two sides added, and gives their worth. */
  learn(school: i32, barring: f64, serving: f64): f64 {
    const byBarring = min(barring / this.step, MOST_RISE);
    const byServing = min(serving / this.step, MOST_RISE);
    this.byBarred[school] = towards(this.byBarred[school], byBarring / this.barred[school]);
    this.byServed[school] = towards(this.byServed[school], byServing / this.served[school]);
    return worthOf(byBarring, byServing);
  }
}

function worthOf(barring: f64, serving: f64): f64 {
  return (barring + LEAST_RISE) * (serving + LEAST_RISE);
}

function towards(estimate: f64, seen: f64): f64 {
  return estimate === Infinity ? seen : estimate + LEARNING * (seen - estimate);
}
