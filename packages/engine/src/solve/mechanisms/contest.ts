import type { Reason } from "../../locales/en/messages/reasons.js";
import { NONE, positionOf } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import type { Chosen } from "../../model/pools.js";
import type { Rules } from "../../model/rules/compiled.js";
import type { Contest } from "../contract/lottery.js";
import { type Admitted, type Applied, applicationOf } from "./admitted.js";

/** What kept a student out of a school that reserves seats, or shares them. */
export function contestOf(
  model: Model,
  admitted: Admitted,
  student: number,
  school: number,
): Contest {
  const { groups, groupOf, institutions, institutionOf } = model.rules as Rules;
  const position = positionOf(model.market, student, school);
  // Only a twin is turned away where there is room for them alone.
  const isTwin = model.twins.some((set) => set.includes(student));
  if (isTwin && admitted.wouldTake([student], position)) return against([]);

  const own = applicationOf(model, student, position);
  const bySchool = admitted.choose([school], [own], { unshared: true });
  if (bySchool.some(({ application }) => application === own)) {
    const { name, seats, departments } = institutions[institutionOf[school]];
    // An institution keeps as many of a group as have seats reserved, whichever seats they have.
    const chosen = admitted.choose(departments, [], { reserves: "first" });
    const open = chosen.filter(({ isClaim, reserve }) => !isClaim && !reserve);
    const params = { institution: name, seats, promised: chosen.length - open.length };
    return against([{ code: "institution-full", params }], open.at(-1));
  }

  const chosen = admitted.choose([school]);
  const reserved = new Map(
    chosen.flatMap(({ reserve }) => (reserve ? [[reserve.group, reserve.seats]] : [])),
  );
  return against(
    Array.from(reserved, ([group, seats]) => ({
      code: "seats-reserved",
      params: { group: groups[group], seats, own: group === groupOf[student] },
    })),
    chosen.findLast(({ reserve }) => !reserve || reserve.group === groupOf[student]),
  );
}

function against(reasons: Reason[], last?: Chosen<Applied>): Contest {
  const { student = NONE, school = NONE } = last?.application ?? {};
  return { reasons, last: student, lastSchool: school };
}
