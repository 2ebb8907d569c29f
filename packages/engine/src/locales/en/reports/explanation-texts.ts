// What stands around the reasons of an explanation.
import type { Catalogue } from "../../../base/message.js";
import type { Explanation, Refusal } from "../../../tasks/explain/types.js";

export const EXPLANATION_TEXTS = {
  "student-outcome": ({ student, school, rank, method, seed, refusals }: Explanation) => {
    const unplaced = refusals.length === 0 ? "listed no school, and has no seat" : "has no seat";
    const result =
      school === null
        ? unplaced
        : `is placed at ${school}, ${rank === null ? "which they did not choose" : `their choice ${rank}`}`;
    return `Student ${student} ${result}${method ? ` (${method}, seed ${seed})` : ""}.`;
  },
  "why-not": ({ rank, school }: Pick<Refusal, "rank" | "school">) =>
    `Why not choice ${rank}, ${school}?`,
} satisfies Catalogue;
