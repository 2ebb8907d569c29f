// Load this with `import()`, so that a plain command starts without the Dutch catalogues. It must not go through an
// entry point that the command imports at its start: its chunk would then wait for `main.ts`, which waits for it.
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
