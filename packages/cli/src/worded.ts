// Load this with `import()`, so that a plain command starts with only the English.
export {
  allocationReport,
  byHandList,
  changesCsv,
  classLists,
  comparisonReport,
  letters,
  readWaitingLists,
  seatsReport,
  simulationReport,
  waitingListsFile,
  wordsIn,
} from "@schoolmatch/engine/private/worded";
