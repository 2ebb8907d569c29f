// Repairs to an input in the making. Nothing here opens a file, so a page's main thread can carry it.
export { foldName } from "../base/text.js";
export { carryOver, type LostRepair } from "../formats/editing/carry-over.js";
export * from "../formats/editing/doubles.js";
export * from "../formats/editing/draft.js";
export * from "../formats/editing/edits.js";
export * from "../formats/editing/found-schools.js";
export * from "../formats/editing/list-pieces.js";
export { LIST_SEPARATORS, planOfRoles, sampleColumns } from "../formats/editing/list-plan.js";
export * from "../formats/editing/roles.js";
export * from "../formats/editing/second-export.js";
export { fromStored, toStored } from "../formats/editing/stored-draft.js";
export { splitList } from "../formats/recognise/list-cells.js";
export { isTick } from "../formats/recognise/ticks.js";
export { columnLetters } from "../formats/tables/headers.js";
export { readKeep } from "../formats/tables/keep-cell.js";
export { groupOfColumn, reservedColumn } from "../formats/tables/rule-headers.js";
