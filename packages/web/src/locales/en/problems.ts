// What can go wrong in the page itself.
import type { Catalogue, ProblemWords } from "@schoolmatch/engine/private/problems";

export const PROBLEMS = {
  "no-worker": () => [
    "The page could not start its background worker.",
    "Reload it. If the server sets a content security policy, that must allow worker-src 'self'.",
  ],
  "too-large-for-page": () => ["It is too large.", "Remove the columns that are not needed."],
  "file-gone": () => [
    "It has changed since you chose it, or is a folder.",
    "Choose the file again.",
  ],
  "work-failed": ({ reason }: { reason: string }) => [reason, "Try again, or reload the page."],
  "not-a-project": () => [
    "This is not a project of schoolmatch.",
    "Choose a file that “Save project” made. Tables go in step 1.",
  ],
  "later-project": () => [
    "A later release of schoolmatch saved this project.",
    "Open it in that release, or a newer one.",
  ],
  "damaged-project": ({ part }: { part: string }) => [
    `The project is damaged, at ${part}.`,
    "Open an earlier copy. Your present work has not changed.",
  ],
  "receipt-needs-input": () => [
    "A receipt is checked against the schools and students that it was made from.",
    "Give those in step 1, or choose the zip of the receipt with its files.",
  ],
  "receipt-needs-more": ({ part }: { part: "start" | "waitingLists" }) =>
    part === "start"
      ? [
          "The run of this receipt started from an earlier allocation.",
          "Choose it under “For the receipt of an update”.",
        ]
      : [
          "This update went by earlier waiting lists.",
          "Choose them under “For the receipt of an update”.",
        ],
  "storage-refused": () => [
    "This browser did not keep the project: its storage is full or switched off.",
    "Use “Save project” instead.",
  ],
  "kept-elsewhere": () => [
    "Another tab has changed or erased what this browser keeps, so the work in this tab is no longer kept.",
    "Use “Save project”, or tick the box again to keep this one instead.",
  ],
  "levels-table-needed": () => [
    "The levels table is still missing.",
    "Choose it above, or drop it here.",
  ],
  "counts-lack-columns": ({ missing }: { missing: readonly string[] }) => [
    `It lacks the ${missing.length === 1 ? "column" : "columns"} ${missing.join(", ")}.`,
    "Check that this is the right file for this table, or rename its headers.",
  ],
  "no-method-chosen": () => ["No method is chosen.", "Tick one or more under “Methods”."],
  "nothing-changed": () => [
    "This what-if changes nothing.",
    "Give a school more or fewer seats, or fill in a list length.",
  ],
} satisfies Catalogue<ProblemWords>;
