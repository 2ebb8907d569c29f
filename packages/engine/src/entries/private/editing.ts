// Repairs to an input in the making. Nothing here opens a file, so a page's main thread can carry it.
export { foldName } from "../../base/text.js";
export { carryOver, type LostRepair } from "../../files/editing/carry-over.js";
export * from "../../files/editing/doubles.js";
export * from "../../files/editing/draft.js";
export * from "../../files/editing/edits.js";
export * from "../../files/editing/found-schools.js";
export * from "../../files/editing/list-pieces.js";
export { LIST_SEPARATORS, planOfRoles, sampleColumns } from "../../files/editing/list-plan.js";
export * from "../../files/editing/roles.js";
export * from "../../files/editing/second-export.js";
export { fromStored, toStored } from "../../files/editing/stored-draft.js";
export { splitList } from "../../files/recognise/list-cells.js";
export { isTick } from "../../files/recognise/ticks.js";
export { columnLetters } from "../../files/tables/headers.js";
export { readKeep } from "../../files/tables/keep-cell.js";
export { groupOfColumn, reservedColumn } from "../../files/tables/rule-headers.js";
