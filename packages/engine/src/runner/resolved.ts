import type { GeneticParameters } from "../contract/evolution.js";
import type { ResolvedOptions, Settings } from "../contract/options.js";
import { GUARANTEE_PERCENT } from "../mechanisms/extra-seats.js";
import { COMPLETE_LIST } from "../objective/complete-lists.js";
import { BALANCE_TOLERANCE, FRIENDS_WEIGHT } from "../objective/wishes.js";
import { REGISTRY } from "./registry.js";

/** Every option that bore on a run, with the defaults filled in. Given again, they give the same run. */
export function resolveOptions(
  settings: Settings,
  parameters?: GeneticParameters,
): ResolvedOptions {
  const { method, protect = "all", completeList = {} } = settings;
  const noWorseThan = REGISTRY[method].options.includes("noWorseThan")
    ? settings.noWorseThan
    : undefined;
  const guarantees = method === "amsterdam" || noWorseThan === "amsterdam";
  return {
    objective: settings.objective ?? "rank",
    friendsWeight: settings.friendsWeight ?? FRIENDS_WEIGHT,
    balanceWeight: settings.balanceWeight ?? 0,
    balanceTolerance: settings.balanceTolerance ?? BALANCE_TOLERANCE,
    protect,
    ...((guarantees || protect === "complete") && {
      completeList:
        typeof completeList === "number" ? completeList : { ...COMPLETE_LIST, ...completeList },
    }),
    ...(guarantees && { extraSeats: settings.extraSeats ?? GUARANTEE_PERCENT }),
    ...(noWorseThan && { noWorseThan }),
    ...(parameters && geneticOptions(parameters)),
    ...(parameters && settings.timeLimit !== undefined && { timeLimit: settings.timeLimit }),
  };
}

function geneticOptions({
  patience: _,
  generations,
  start,
  ...rest
}: GeneticParameters): ResolvedOptions {
  return {
    ...rest,
    ...(generations < Infinity && { generations }),
    start: typeof start === "string" ? start : "given",
  };
}
