import type { Catalogue, ProblemWords } from "../../base/message.js";
import type { Seen } from "../../base/seen.js";
import { didYouMean, quote } from "../../locales/en/messages/phrases.js";
import { type ProblemMaker, problemsFrom } from "../../model/problems.js";

const DOCUMENT_PROBLEMS = {
  "unknown-name-column": ({ header, suggestion }: { header: Seen; suggestion?: string }) => [
    `The students have no carried column ${quote(header)}.`,
    didYouMean(suggestion, "Give the header of a column that is not read for something else."),
  ],
  "students-not-a-list": ({ value }: { value: Seen }) => [
    `It is ${quote(value)}.`,
    'Give a list of ids or "changed", or leave it out for all students.',
  ],
} satisfies Catalogue<ProblemWords>;

export const documentProblem: ProblemMaker<typeof DOCUMENT_PROBLEMS> =
  /* @__PURE__ */ problemsFrom(DOCUMENT_PROBLEMS);
