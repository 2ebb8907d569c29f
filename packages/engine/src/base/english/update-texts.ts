// What an update says.
import type { Catalogue, ProblemWords } from "../message.js";

export const UPDATE_PROBLEMS = {} satisfies Catalogue<ProblemWords>;

/** Warnings, reasons and findings. */
export const UPDATE_TEXTS = {} satisfies Catalogue;
