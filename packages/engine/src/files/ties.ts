// Ties, between the `ranks` of a student and the cells of a file.

/** Joins the schools of a tie, and those that refuse a student. */
export const BAR = "|";
/** Reads as one bar, but cannot be part of a name: `A||B` is a tie even beside a school named `A|B`. */
export const DOUBLE_BAR = "||";

/** 1, 1, 2 for any numbers in order, such as 1, 1, 3. Undefined where none are equal. */
export function tiersOf(numbers: readonly number[]): number[] | undefined {
  if (!numbers.some((number, position) => number === numbers[position - 1])) return undefined;
  let tier = 0;
  return numbers.map((number, position) => (number === numbers[position - 1] ? tier : ++tier));
}

/** The choices, with those of one rank together. */
export function inTiers<Choice>(choices: readonly Choice[], ranks: readonly number[]): Choice[][] {
  const tiers: Choice[][] = [];
  choices.forEach((choice, position) => {
    const isTied =
      position > 0 && position < ranks.length && ranks[position] === ranks[position - 1];
    if (isTied) tiers[tiers.length - 1].push(choice);
    else tiers.push([choice]);
  });
  return tiers;
}
