import { I32Array, U8Array } from "../platform/memory";
import { NO_CLASS, standingOf } from "./draw";
import { singleQueue } from "./queues";
import { Seating } from "./seating";

/**
 * The Boston mechanism (Abdulkadiroğlu and Sönmez 2003). In round k, students without a seat apply to their k-th
 * choice, even if it is full. Schools give out their seats for good, best applicant first.
 *
 * `classOf` and `tier` are by entry of the lists, and empty where nobody holds priority, or ranks are positions.
 */
export function boston(seating: Seating, classOf: I32Array, tier: U8Array): void {
  const draw = seating.draw;
  const waiting = draw.order;
  const holders = singleQueue(classOf.length === 0 ? 0 : draw.students);
  for (let round = 0, count = draw.students; count > 0; round++) {
    holders.clear(0);
    for (let turn = 0; classOf.length > 0 && turn < count; turn++) {
      const entry = draw.entryOf(waiting[turn]);
      if (classOf[entry] !== NO_CLASS && isDue(tier, entry, round))
        holders.add(0, -standingOf(classOf[entry], turn), waiting[turn]);
    }
    while (holders.size[0] > 0) seating.seatIfFree(holders.removeHighest(0));

    // A holder who is left finds no seat now either.
    let left = 0;
    for (let turn = 0; turn < count; turn++) {
      const student = waiting[turn];
      const entry = draw.entryOf(student);
      if ((draw.listSchool[entry] as i32) === draw.schools) continue;
      if (isDue(tier, entry, round)) {
        if (seating.seatIfFree(student)) continue;
        draw.positions[student]++;
      }
      waiting[left++] = student;
    }
    count = left;
  }
}

/** A school that refuses the student takes its round all the same. */
function isDue(tier: U8Array, entry: i32, round: i32): bool {
  return tier.length === 0 || (tier[entry] as i32) <= round;
}
