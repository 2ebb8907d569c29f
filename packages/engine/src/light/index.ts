// The engine for a widget that must be small: the same methods and results, without what only a full
// run needs. It leaves out most methods and tasks, the words for warnings, and the TypeScript kernel.
export { foldName } from "../base/text.js";
export { pause } from "../contract/steps.js";
export { NAME_HEADER } from "../formats/tables/demand-tables.js";
export { COLUMNS, foldHeader, REQUIRED_COLUMNS } from "../formats/tables/headers.js";
export { namesATotal } from "../formats/tables/totals.js";
export { admitsLevel } from "../problem/levels.js";
export { along, ticks } from "../report/axis.js";
export { phasesOf } from "../report/convergence.js";
export { rankBars } from "../report/rank-bars.js";
export { type LightOptions, lightAllocate } from "./allocate.js";
export { checkedDemand, type DrawOptions, drawOpenings } from "./chances.js";
export {
  type Application,
  byInstitution,
  chancesAsFirst,
  type ListOdds,
  listOdds,
  marginOf,
} from "./list-odds.js";
export type { Openings } from "./openings.js";
