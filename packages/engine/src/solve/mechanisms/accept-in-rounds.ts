import { NONE } from "../../model/market.js";
import type { Order } from "../../model/order.js";
import { chooserOf, departmentsWith } from "../../model/pools.js";
import { type Applied, applicationOf } from "./admitted.js";
import type { Drawn, Entrants, Occasion } from "./mechanism.js";

/**
 * Deferred acceptance where an institution `choosesTwice`. The order of the steps then bears on the result, so it is
 * fixed: all apply, and the institutions choose in the order in which they got new applicants.
 */
export function acceptInRounds(
  entrants: Entrants,
  { capacity, settings }: Occasion,
  order: Order<Applied>,
  isSkipped?: Uint8Array,
): Pick<Drawn, "positions" | "lastAdmitted"> {
  const { studentCount, schoolCount, listStart } = entrants.market;
  const choose = chooserOf(entrants, { capacity, reserves: settings.reserves });
  const positions = new Uint8Array(studentCount);
  const held = Array.from({ length: schoolCount }, (): Applied[] => []);
  const undecided = new Set<number>();
  const apply = (student: number): void => {
    while (isSkipped?.[listStart[student] + positions[student]]) positions[student]++;
    const application = applicationOf(entrants, student, positions[student]);
    if (application.school === schoolCount) return;
    held[application.school].push(application);
    undecided.add(departmentsWith(entrants, application.school)[0]);
  };
  for (let student = 0; student < studentCount; student++) apply(student);
  for (const first of undecided) {
    undecided.delete(first);
    const applications = departmentsWith(entrants, first).flatMap((school) =>
      held[school].splice(0),
    );
    const kept = new Set(
      choose(applications.toSorted(order.compare)).map(({ application }) => application),
    );
    for (const application of kept) held[application.school].push(application);
    for (const { student } of applications.filter((one) => !kept.has(one))) {
      positions[student]++;
      apply(student);
    }
  }
  return { positions, lastAdmitted: Int32Array.from(held, (own) => own.at(-1)?.student ?? NONE) };
}
