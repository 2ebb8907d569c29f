import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newObjectArray,
  newU8Array,
  ObjectArray,
  U8Array,
} from "../platform/memory";
import { Random } from "../platform/random";
import { Flow } from "./flow";
import { Network, Solution } from "./network";

/** All that one evolution of cut-offs owns. Its individuals take turns in one network. */
export class Colony {
  readonly flow: Flow = new Flow(this.network);
  population: ObjectArray<Solution> = newSolutions(this.network, this.size);
  children: ObjectArray<Solution> = newSolutions(this.network, this.size);
  /** By individual: faults, unplaced and cost. */
  readonly scores: F64Array = newF64Array(3 * this.size);
  /** The schools and reserves that have more than one cut-off. */
  readonly lines: I32Array = newI32Array(this.network.nodeCount);
  lineCount: i32 = 0;
  /** The first twin of each set. */
  readonly sets: I32Array = newI32Array(this.network.studentCount);
  setCount: i32 = 0;
  /** Scratch space for a list of lines, for marking them, and for their next cut-offs. */
  readonly chosen: I32Array = newI32Array(this.network.nodeCount);
  readonly isChosen: U8Array = newU8Array(this.network.nodeCount);
  readonly cutOffs: I32Array = newI32Array(this.network.nodeCount);
  /** A mutation may raise the cost by a random part of this. */
  heat: f64 = 0;

  constructor(
    readonly network: Network,
    readonly size: i32,
    readonly random: Random,
  ) {}
}

function newSolutions(network: Network, count: i32): ObjectArray<Solution> {
  const solutions = newObjectArray<Solution>(count);
  for (let index = 0; index < count; index++)
    solutions[index] = new Solution(network.studentCount, network.nodeCount);
  return solutions;
}
