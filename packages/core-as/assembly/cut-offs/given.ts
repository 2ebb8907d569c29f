// What the engine gives a search over cut-offs. Its `cut-offs/layout.ts` fills these.
import { F64Array, I32Array, U8Array, U16Array } from "../platform/memory";

/** Each list ends with "unplaced". Twins have the same schools, in the same order. */
export class Lists {
  constructor(
    /** By student, and lastly where the last list ends. */
    readonly start: I32Array,
    /** By student, 1 if they may not stay unplaced. */
    readonly mustPlace: U8Array,
    readonly nextTwin: I32Array,
    // By entry.
    readonly student: I32Array,
    readonly school: U16Array,
    /** A student prefers the lower. For twins it is the sum over their set. */
    readonly tier: U16Array,
    /** Below the student's floor, the network makes it that of a fault. */
    readonly cost: F64Array,
    /** At each school from 0, which is the strongest. */
    readonly classOf: I32Array,
    /** The node of the student's reserved seats there, or `NONE`. */
    readonly reserve: I32Array,
    /** By school, where its entries start in `bySchool`. They come strongest first. */
    readonly schoolStart: I32Array,
    readonly bySchool: I32Array,
  ) {}
}

/**
 * Each node passes its students on to its parent. The root is "unplaced", and has room for all.
 *
 *   reserved seats only ──▶ a group's seats ──▶ school ──▶ institution ──▶ root
 *
 * The nodes are the schools, the root, the institutions, and then those two for each reserve.
 */
export class Tree {
  constructor(
    readonly parent: I32Array,
    /** What a node needs while its school is open, and what it can take. */
    readonly least: I32Array,
    readonly most: I32Array,
    readonly root: i32,
    readonly firstReserve: i32,
    /** Whether reserved seats come on top of what a group wins in the open ones. */
    readonly onTop: bool,
  ) {}
}
