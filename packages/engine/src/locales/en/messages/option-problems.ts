// What can be wrong with the options of one run.

import { type Catalogue, type Expected, type ProblemWords, say } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { EXPECTED } from "./expected.js";
import { didYouMean, formatCount, quote } from "./phrases.js";

export const OPTION_PROBLEMS = {
  "options-not-an-object": ({ value }: { value: Seen }) => [
    `Expected an object, but it is ${quote(value)}.`,
    'Give options by name, as in { seed: "1" }.',
  ],
  "unknown-option": ({ suggestion }: { suggestion?: string }) => [
    "There is no such option.",
    didYouMean(suggestion, "Remove it."),
  ],
  "bad-option": ({ value, expected }: { value: Seen; expected: Expected }) => [
    `It is ${quote(value)}.`,
    `Use ${say(EXPECTED, expected)}.`,
  ],
  "costs-too-large": () => [
    "With this many students and such large weights, its costs cannot be added up exactly.",
    "Lower the weights, or use rank.",
  ],
  "too-many-groups": ({ count, most }: { count: number; most: number }) => [
    `The students have ${count} different groups.`,
    `Join them into at most ${most}.`,
  ],
  "population-too-large": ({ most }: { most: number }) => [
    "With this many students and schools, it would take more than 2 GB.",
    `Use at most ${formatCount(most)}.`,
  ],
  "roulette-with-own-fitness": () => [
    "The roulette needs the paper's fitness, not one's own.",
    "Use tournament.",
  ],
  "fitness-not-a-number": ({ value }: { value: Seen }) => [
    `Its result is ${quote(value)}.`,
    "Return a number.",
  ],
} satisfies Catalogue<ProblemWords>;
