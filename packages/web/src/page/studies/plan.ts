// A what-if as it is typed, and as the engine takes it.
import type { SimulateOptions } from "@schoolmatch/engine";
import { state } from "../state.js";
import type { Outline, Plan } from "./types.js";

export type WhatIf = Pick<SimulateOptions, "addSeats" | "listLength">;

const SUGGESTED_GROWTH = 0.25;

/** Until the analyst types one, there is one to try: more seats at the busiest school. */
export function chosenPlan({ busiest }: Outline): Plan {
  const seats = Math.ceil((busiest?.capacity || 1) * SUGGESTED_GROWTH);
  return state.studies.plan ?? planOf(busiest ? { addSeats: { [busiest.id]: seats } } : {}, "");
}

export function planOf({ addSeats = {}, listLength }: WhatIf, name: string): Plan {
  const asTyped = (numbers: object): [string, string][] =>
    Object.entries(numbers).map(([key, number]) => [key, String(number)]);
  return {
    name,
    seats: asTyped(addSeats),
    length: typeof listLength === "number" ? String(listLength) : "",
    lengths: typeof listLength === "object" ? asTyped(listLength) : [],
  };
}

export function whatIfOf({ seats, length, lengths }: Plan, { levels }: Outline): WhatIf {
  const added = new Map<string, number>();
  for (const [school, text] of seats)
    if (Number(text) !== 0) added.set(school, (added.get(school) ?? 0) + Number(text));
  const typed = new Map(lengths);
  const byLevel = levels.flatMap((level) => {
    const text = typed.get(level) || length;
    return text ? [[level, Number(text)]] : [];
  });
  const listLength = levels.some((level) => typed.get(level))
    ? Object.fromEntries(byLevel)
    : length
      ? Number(length)
      : undefined;
  return {
    ...(added.size > 0 && { addSeats: Object.fromEntries(added) }),
    ...(listLength !== undefined && { listLength }),
  };
}
