import { I32Array, newI32Array } from "../platform/memory";

/** Moves that have been made and can be taken back. With wishes, only that shows the cost. */
export class Trial {
  length: i32 = 0;
  readonly student: I32Array = newI32Array(this.room);
  readonly oldPosition: I32Array = newI32Array(this.room);
  readonly target: I32Array = newI32Array(this.room);
  usesRoster: bool = false;
  faultsBefore: f64 = 0;
  /** The free seats at "unplaced", so more means that more are placed. */
  placedBefore: i32 = 0;
  costBefore: f64 = 0;
  breachesBefore: i32 = 0;

  constructor(readonly room: i32) {}
}
