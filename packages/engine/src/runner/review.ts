import type { Warning } from "../base/warnings.js";
import type { Feature, Run } from "../contract/method.js";
import type { Outcome } from "../contract/outcome.js";
import { goalOf } from "../contract/outcome.js";
import { listLength } from "../problem/market.js";
import { featuresOf, unhonouredInput } from "./unhonoured.js";

/** What a user should know of a run, beside its result. */
export function reviewRun(run: Run, outcome: Outcome, honoured: ReadonlySet<Feature>): Warning[] {
  const present = run.remember("features", () => featuresOf(run.problem));
  const warnings = unhonouredInput(run.settings, honoured, present);
  if (honoured.has("friends") && friendsGoFirst(run, outcome))
    warnings.push({ code: "friends-win-seats", params: {} });
  return warnings;
}

/** An unplaced friend adds to the cost and another unplaced student does not, so friends get the last seats. */
function friendsGoFirst({ problem: { market }, settings }: Run, outcome: Outcome): boolean {
  if (settings.fitness || !goalOf(outcome)?.objective.wishes.friendsWeight) return false;
  return outcome.positions.some(
    (position, student) => position > 0 && position === listLength(market, student),
  );
}
