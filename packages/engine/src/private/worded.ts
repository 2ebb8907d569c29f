// All that brings the Dutch catalogues with it, for a front end that loads them only when it needs them.

export { byHandList } from "../formats/documents/by-hand-list.js";
export { waitingListsFile } from "../formats/documents/waiting-lists.js";
export { readWaitingLists } from "../formats/read-waiting-lists.js";
export { changesCsv } from "../formats/write/changes.js";
export { allocationReport } from "../report/allocation-report.js";
export { comparisonReport } from "../report/comparison-report.js";
export { letters } from "../report/documents/letters.js";
export { simulationReport } from "../report/simulation-report.js";
export { wordsIn } from "../report/words.js";
export { classLists } from "./class-lists.js";
