import { formatCount, listWith } from "../base/text.js";

/** What an option may be, and how to say that to someone who got it wrong. */
export interface Rule {
  accepts(value: unknown): boolean;
  readonly expected: string;
}

export type Rules = Readonly<Record<string, Rule>>;

export function numberBetween(least: number, most: number): Rule {
  return {
    accepts: (value) => typeof value === "number" && value >= least && value <= most,
    expected: `a number from ${least} to ${formatCount(most)}`,
  };
}

export function wholeNumber(least: number, most: number): Rule {
  return {
    accepts: (value) => Number.isInteger(value) && numberBetween(least, most).accepts(value),
    expected: `a whole number from ${least} to ${formatCount(most)}`,
  };
}

export function oneOf(choices: readonly string[]): Rule {
  return {
    accepts: (value) => choices.includes(value as string),
    expected: listWith("or", choices),
  };
}

export const RUNS: Rule = wholeNumber(1, 1_000_000_000);

/** The paper's parameters, which the widget takes too. */
export const PARAMETER_RULES = {
  population: wholeNumber(2, 10_000),
  generations: wholeNumber(0, 1_000_000_000),
  crossover: numberBetween(0, 1),
  mutation: numberBetween(0, 1),
};

export const EXTRA_SEATS: Rule = numberBetween(0, 100);
