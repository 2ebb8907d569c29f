// What can go wrong in the page itself, and its remedies for the engine's problems.
import type {
  Catalogue,
  ProblemMaker,
  ProblemWords,
  Remedies,
} from "@schoolmatch/engine/private/problems";
import { problemsFrom } from "@schoolmatch/engine/private/problems";
import { quote } from "@schoolmatch/engine/private/words";

const PAGE_PROBLEMS = {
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
} satisfies Catalogue<ProblemWords>;

export const pageProblem: ProblemMaker<typeof PAGE_PROBLEMS> = problemsFrom(PAGE_PROBLEMS);

const NUMBER_FROM_ONE =
  "This page reads ranks, with 1 for the best; the command reads scores with --scores.";

export const PAGE_REMEDIES: Remedies = {
  // The page has no options for reading.
  "not-ranks": () => NUMBER_FROM_ONE,
  "highest-is-best": () => NUMBER_FROM_ONE,
  "ranks-or-scores": () => `Name it "rank" if the lowest is best. ${NUMBER_FROM_ONE}`,
  "missing-columns": ({ missing }) =>
    `Check that this is the right file, and that it is marked as the right table. Then rename the header to ${quote(missing[0])}.`,
};
