// Step 4: updating, and checking a receipt.
import type { Receipt } from "@schoolmatch/engine";

export const AFTER = {
  update: {
    title: "After the draw",
    lead: "Has a student withdrawn or come late, or have seats changed? Change that in step 1, or drop the new export there, and then update. Nobody loses their seat or moves down, unless you give them a fixed school.",
    unchanged: "The input is still that of the result above.",
    ready: "The input has changed, so the result above can be updated.",
    noInput: "First give today's schools and students in step 1.",
    fromFile: (name: string) =>
      `${name} is an allocation. An update starts from it, and leaves your input as it is.`,
    fromSettings:
      "Without its receipt, the method, settings and seed of step 2 count. They must be those of the first run.",
    update: "Update the allocation",
    undo: "Undo the last update",
    working: "Updating…",
    elsewhere: "Start from an allocation that was made elsewhere",
    allocation: "Choose the published allocation",
    receipt: "Choose its receipt",
    waitingLists: "Choose its waiting lists",
    confirmUndo:
      "Go back to the allocation before this update? Letters and lists that you have made from it no longer hold.",
  },
  receipt: {
    title: "Check a receipt",
    lead: "The allocation is made again from the receipt, with the schools and students of step 1, or with those in the receipt's zip.",
    receipt: "Choose a receipt",
    allocation: "Choose an allocation to compare",
    ofUpdate: "For the receipt of an update",
    start: "Choose the allocation before it",
    waitingLists: "Choose the waiting lists before it",
    working: "Making the allocation again…",
    matches: "The receipt matches.",
    differs: "The receipt does not match.",
    inconclusive: "There is no verdict.",
    gives: ({ method, seed }: Receipt) =>
      `${method} with seed ${seed} gives the recorded allocation from the recorded input.`,
    sameAllocation: "The allocation that you gave is that one.",
    open: "Open this result",
  },
};
