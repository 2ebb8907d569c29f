import { type ProblemMaker, problemsFrom } from "@schoolmatch/engine/private/problems";
import { PROBLEMS } from "../locales/en/problems.js";

/** In English, as the engine raises its own. `problemList` puts both into the page's language. */
export const pageProblem: ProblemMaker<typeof PROBLEMS> = problemsFrom(PROBLEMS);
