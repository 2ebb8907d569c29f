// Load this with `import()`, so that a plain command starts without the Dutch catalogues.
export {
  allocationReport,
  byHandList,
  changesCsv,
  classLists,
  comparisonReport,
  letters,
  readWaitingLists,
  simulationReport,
  waitingListsFile,
  wordsIn,
} from "@schoolmatch/engine/private/worded";
