import { foldName } from "../../base/text.js";
import type { Input } from "../../model/input.js";
import type { SchoolFill } from "./school-fill.js";

/** The admission rules of one school, and what they leave of its seats. */
export interface SchoolRules {
  /** Absent below 2, where it always holds. */
  readonly minimum?: number;
  readonly closed: boolean;
  /** Only groups that have seats. */
  readonly reserved: ReadonlyMap<string, number>;
  readonly shared?: { readonly institution: string; readonly seats: number };
  /** None at a closed school, and no more than its institution has left. */
  readonly freeSeats: number;
}

/** `fills` are in the order of the input's schools. */
export function withSchoolRules<Fill extends Pick<SchoolFill, "placed">>(
  { schools }: Input,
  fills: readonly Fill[],
): (Fill & SchoolRules)[] {
  const loads = new Map<string, number>();
  schools.forEach(({ institution = "" }, school) => {
    const key = foldName(institution);
    loads.set(key, (loads.get(key) ?? 0) + fills[school].placed);
  });
  return fills.map((fill, school) => {
    const {
      capacity,
      minimum = 0,
      reserved = {},
      institution = "",
      institutionCapacity: seats,
    } = schools[school];
    const closed = capacity > 0 && minimum > 1 && fill.placed === 0;
    const sharedLeft = (seats ?? Infinity) - (loads.get(foldName(institution)) ?? 0);
    return {
      ...fill,
      ...(minimum > 1 && { minimum }),
      closed,
      reserved: new Map(Object.entries(reserved).filter(([, count]) => count > 0)),
      ...(seats !== undefined && { shared: { institution, seats } }),
      freeSeats: closed ? 0 : Math.min(capacity - fill.placed, sharedLeft),
    };
  });
}
