import type { OptionValues, RunOptionTable } from "../../base/option.js";
import { runOption } from "../../base/option.js";
import type { ByName } from "../../base/rule.js";
import {
  isText,
  numberBetween,
  oneOf,
  rule,
  wholeNumber,
  wholeNumberByLevel,
} from "../../base/rule.js";
import { listDistinct } from "../../locales/en/messages/phrases.js";
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import type { RankObjective } from "./rank-costs.js";
import { isRankObjective, MAX_WEIGHT } from "./rank-costs.js";

export const MAX_WISH_WEIGHT = 10_000;
const WEIGHT = wholeNumber(0, MAX_WISH_WEIGHT);

/** Amsterdam's lengths after 2025, by public guidance for parents. In 2025 the last three were 9. */
const COMPLETE_LIST: ByName<number> = {
  "vmbo-b": 4,
  "vmbo-b/k": 4,
  "vmbo-k": 4,
  "vmbo-k/t": 4,
  "vmbo-t": 6,
  "vmbo-t/havo": 6,
  havo: 12,
  "havo/vwo": 12,
  vwo: 12,
};

/** What the cost is. The optimising methods minimise it, and every method is measured by it. */
export const COST_OPTIONS = {
  /** Default: `rank`, the sum of the ranks. Weights are whole numbers that never fall. */
  objective: runOption({
    rule: rule<RankObjective>((value) => isText(value) && isRankObjective(value), {
      code: "objective",
      params: { most: MAX_WEIGHT },
    }),
    default: "rank",
    flag: "--objective <name>",
    help: (usual) => `${usual} (default), squared, worst, top:3, or weights:0,1,3`,
    topic: "cost",
    recorded: "always",
  }),
  /** For each school beyond the first that a set of friends is spread over. Default: 2. */
  friendsWeight: runOption({
    rule: WEIGHT,
    default: 2,
    flag: "--friends-weight <n>",
    help: (usual) => `for each extra school that friends are spread over (default: ${usual})`,
    topic: "cost",
    recorded: "always",
  }),
  /** For each student by which a school's mix of groups is beyond the tolerance. Default: 0. */
  balanceWeight: runOption({
    rule: WEIGHT,
    default: 0,
    flag: "--balance-weight <n>",
    help: (usual) =>
      `for each student by which a school's groups are out of balance (default: ${usual})`,
    topic: "cost",
    recorded: "always",
  }),
  /** How far a group's share at a school may be from the city's, in percentage points. Default: 10. */
  balanceTolerance: runOption({
    rule: numberBetween(0, 100),
    default: 10,
    flag: "--balance-tolerance <points>",
    help: (usual) => `percentage points that a group's share may be off (default: ${usual})`,
    topic: "cost",
    recorded: "always",
  }),
  /**
   * Whose placing comes before all costs: `all` (default), or only those with a `complete` list. For
   * the others, no seat then costs what one more choice on their list would.
   */
  protect: runOption({
    rule: oneOf(["all", "complete"]),
    default: "all",
    flag: "--protect <all|complete>",
    help: (usual) => `the lists for which a seat comes before all costs (default: ${usual})`,
    topic: "cost",
    recorded: "always",
  }),
  /** The schools in a complete list, for everyone or by level. Default: the students' own, or else Amsterdam's 4, 6 or 12. */
  completeList: runOption({
    rule: wholeNumberByLevel(0, MAX_LIST_LENGTH),
    default: COMPLETE_LIST,
    flag: "--complete-list <n>",
    help: (usual) =>
      `schools in a complete list, here and for amsterdam; or by level, as in havo=9,vwo=9 (default: the cohort's own, or else ${listDistinct(usual)})`,
    topic: "cost",
    recorded: "where read",
    toRecord: (value) => (typeof value === "number" ? value : { ...COMPLETE_LIST, ...value }),
  }),
} satisfies RunOptionTable;

export interface CostOptions extends OptionValues<typeof COST_OPTIONS> {}
