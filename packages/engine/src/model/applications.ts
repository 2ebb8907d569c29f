import { once } from "../base/once.js";
import type { Market } from "./market.js";

/** The lists turned inside out: by school, who applied. Everyone applies to "unplaced". */
export interface Applications {
  /** Where each school's applications start, and lastly where the last school's end. */
  readonly start: Int32Array;
  readonly applicant: Int32Array;
  /** The school's position in the applicant's list. */
  readonly position: Uint8Array;
}

/** Worked out once, since a study draws for one market again and again. */
export const applicationStarts: (market: Market) => Int32Array = /* @__PURE__ */ once(
  ({ schoolCount, listSchool }: Market) => {
    const start = new Int32Array(schoolCount + 2);
    for (let entry = 0; entry < listSchool.length; entry++) start[listSchool[entry] + 1]++;
    for (let school = 0; school <= schoolCount; school++) start[school + 1] += start[school];
    return start;
  },
);

/** Each school's applicants come in `order`, or else by number. */
export function indexApplications(market: Market, order?: Int32Array): Applications {
  const { studentCount, listStart, listSchool } = market;
  const start = applicationStarts(market);
  const applicant = new Int32Array(listSchool.length);
  const position = new Uint8Array(listSchool.length);
  const next = start.slice();
  for (let turn = 0; turn < studentCount; turn++) {
    const student = order ? order[turn] : turn;
    const first = listStart[student];
    const end = listStart[student + 1];
    for (let entry = first; entry < end; entry++) {
      const application = next[listSchool[entry]]++;
      applicant[application] = student;
      position[application] = entry - first;
    }
  }
  return { start, applicant, position };
}
