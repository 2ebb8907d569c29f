// All that brings every language with it, for a front end that loads them only when it needs them.

export { allocationReport } from "../../documents/allocation-report.js";
export { comparisonReport } from "../../documents/comparison-report.js";
export { letters } from "../../documents/letters/letters.js";
export { seatsReport } from "../../documents/seats-report.js";
export { simulationReport } from "../../documents/simulation-report.js";
export { wordsIn } from "../../documents/words.js";
export { byHandList } from "../../files/lists/by-hand-list.js";
export { waitingListsFile } from "../../files/lists/waiting-lists.js";
export { readWaitingLists } from "../../files/read-waiting-lists.js";
export { changesCsv } from "../../files/write/changes.js";
export { classLists } from "./class-lists.js";
