import type { Model, Sets } from "../../model/model.js";
import { setsByMember } from "../../model/wish-sets.js";
import { keepsTwins, type RuleOptions } from "./rule-options.js";

/** The twins whom a lottery must keep at one school. */
export interface Together {
  readonly sets: Sets;
  readonly setOf: ReadonlyMap<number, readonly number[]>;
  /** Whether one free seat is enough for a whole set. */
  readonly mayOverfill: boolean;
}

/** Undefined where there are no twins, or they may be parted. */
export function togetherOf(
  { twins }: Pick<Model, "twins">,
  options: Pick<RuleOptions, "twinsRule">,
): Together | undefined {
  if (twins.length === 0 || !keepsTwins(options)) return undefined;
  return {
    sets: twins,
    setOf: setsByMember(twins),
    mayOverfill: options.twinsRule === "over-capacity",
  };
}
