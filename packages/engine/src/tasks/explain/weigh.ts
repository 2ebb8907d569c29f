// What some moves would do to the places and the cost, as reasons.

import type { Reason } from "../../locales/en/messages/reasons.js";
import { listLength } from "../../model/market.js";
import type { Change, Step } from "../../solve/audit/costs.js";
import { placeCost } from "../../solve/objective/objective.js";
import type { Way } from "./seat-freeing.js";
import type { Setting } from "./types.js";

export type Weighed = Way & { readonly newcomers: readonly Step[]; readonly change: Change };

export function netOf({ ranks, friends, balance }: Change): number {
  return ranks + friends + balance;
}

/** What the steps add to the cost of those who stay placed. */
export function costToOthersOf(setting: Setting, steps: readonly Step[]): number {
  const { objective } = setting.goal;
  return steps
    .filter((step) => seatsGainedBy(step, setting) === 0)
    .reduce(
      (sum, { student, position }) =>
        sum +
        placeCost(objective, student, position) -
        placeCost(objective, student, setting.positions[student]),
      0,
    );
}

function seatsGainedBy({ student, position }: Step, { goal, positions }: Setting): number {
  const unplaced = listLength(goal.objective.market, student);
  return Number(positions[student] === unplaced) - Number(position === unplaced);
}

export function weigh(setting: Setting, way: Weighed): Reason[] {
  const { newcomers, steps, change } = way;
  const gains = [...newcomers, ...steps].map((step) => seatsGainedBy(step, setting));
  const students = gains.reduce((sum, gain) => sum + gain, 0);
  const uncounted: Reason[] = way.leavesWantedSeat
    ? [{ code: "seat-left-uncounted", params: {} }]
    : [];
  if (students > 0) return [{ code: "more-placed", params: { students } }];
  if (students < 0)
    return [{ code: "fewer-placed", params: { students: -students } }, ...uncounted];

  const { byTier } = setting.goal.objective.costs;
  const unit = byTier.every((cost, tier) => cost === tier + 1) ? "rank" : "point";
  const { ranks, friends, balance } = change;
  const costToOthers = costToOthersOf(setting, steps);
  const trade = {
    cost: steps.length > 0 ? costToOthers : null,
    unit,
    gain: costToOthers - ranks,
    twins: newcomers.length > 1,
  } as const;
  const reasons: Reason[] = [
    gains.some((gain) => gain !== 0)
      ? { code: "as-many-placed", params: { change: ranks, unit } }
      : { code: "trade", params: trade },
  ];
  if (friends !== 0 || balance !== 0)
    reasons.push({ code: "changes-wishes", params: { friends, balance } });
  const { chosenBy } = setting;
  if (chosenBy === "fitness") return [...reasons, { code: "own-fitness-decides", params: {} }];
  if (netOf(change) > 0) return [...reasons, ...uncounted];
  if (netOf(change) < 0) return [...reasons, { code: "can-be-improved", params: {} }];
  return [...reasons, { code: "equally-good", params: { drawn: chosenBy === "cost" } }];
}
