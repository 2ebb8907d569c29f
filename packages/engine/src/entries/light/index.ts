// The engine for a widget that must be small: the same methods and results, without what only a full
// run needs. It leaves out most methods and tasks, the words for warnings, and the TypeScript kernel.
export { bareWords } from "../../base/spelling.js";
export { foldName } from "../../base/text.js";
export { along, ticks } from "../../documents/axis.js";
export { phasesOf } from "../../documents/convergence.js";
export { rankBars } from "../../documents/rank-bars.js";
export type { CsvSplitter } from "../../files/sheets/csv.js";
export { admitsLevel } from "../../model/levels.js";
export { pause } from "../../solve/contract/steps.js";
export { type LightOptions, lightAllocate } from "./allocate.js";
export { checkedDemand, type DrawOptions, drawOpenings } from "./chances.js";
export { type CsvFile, readCsvDemand } from "./demand.js";
export {
  type Application,
  byInstitution,
  chancesAsFirst,
  type ListOdds,
  listOdds,
  marginOf,
} from "./list-odds.js";
export type { Openings } from "./openings.js";
