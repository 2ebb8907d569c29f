// What priority has to say on a refusal by an optimising method, or in a given allocation.

import { once } from "../../base/once.js";
import type { Reason } from "../../locales/en/messages/reasons.js";
import { schoolAt } from "../../model/market.js";
import { type Envy, findJustifiedEnvy } from "../../solve/audit/envy.js";
import { type ClassesReached, classesReached } from "./class-reached.js";
import { CutOffs } from "./cut-offs.js";
import type { Setting } from "./types.js";

export class PriorityReasons {
  /** Whether the moves keep priority. They do if the allocation does, unless it was waived. */
  readonly isKept: boolean;
  /** Where the moves keep priority or reserved seats. */
  readonly cutOffs: CutOffs | undefined;
  private readonly envy: readonly Envy[];
  private readonly classes: ClassesReached | undefined;

  constructor(private readonly setting: Setting) {
    const { problem, goal, positions, options } = setting;
    this.envy = findJustifiedEnvy(problem, positions, options);
    this.classes = problem.priority && classesReached(problem, setting, options);
    this.isKept = Boolean(problem.priority) && !options.waivePriorities && this.envy.length === 0;
    const kept = this.isKept ? problem : { ...problem, priority: undefined };
    if (this.isKept || problem.rules?.reserves.length)
      this.cutOffs = new CutOffs(kept, goal.objective, positions, options);
  }

  /** For a school without room. `isAll` says that the student's class was too weak for it. */
  at(student: number, position: number): { reasons: Reason[]; isAll?: boolean } {
    const { problem, options } = this.setting;
    const classes = this.classes?.(student, position);
    if (!classes) return { reasons: [] };
    const reached: Reason = { code: "class-reached", params: classes };
    const school = schoolAt(problem.market, student, position);
    const waived = options.waivePriorities === true;
    if (this.envy.some((one) => one.student === student && one.school === school))
      return { reasons: [reached, { code: "passed-over", params: { waived } }] };
    if (!this.isKept) return { reasons: [] };
    return classes.standing === "stronger"
      ? { reasons: [reached, { code: "twins-claim-fails", params: {} }] }
      : { reasons: [reached], isAll: classes.standing === "weaker" };
  }
}

export const priorityReasonsOf = /* @__PURE__ */ once(
  (setting: Setting) => new PriorityReasons(setting),
);
