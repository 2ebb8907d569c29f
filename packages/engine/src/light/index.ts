// The engine for a widget that must be small: the same methods and results, without what only a full
// run needs. It leaves out most methods and tasks, the words for warnings, and the TypeScript kernel.
export { admitsLevel } from "../problem/levels.js";
export { along, ticks } from "../report/axis.js";
export { phasesOf } from "../report/convergence.js";
export { rankBars } from "../report/rank-bars.js";
export { type LightOptions, lightAllocate } from "./allocate.js";
export { checkedDemand, type LightChancesOptions, lightChances } from "./chances.js";
