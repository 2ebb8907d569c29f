import type { Random } from "../../base/random.js";
import type { Priority, Student } from "../../model/input.js";
import type { CohortOptions } from "./options.js";

const SIBLING_CLASS = 1;
const ZONE_CLASS = 2;
/** A sibling is at one of so many first choices. */
const SIBLING_CHOICES = 2;
/** Families list the schools near them early, so a later choice is half as likely to be in their zone. */
const NEAR_CHOICES = 3;

export function hasClasses({ siblings = 0, zones = 0 }: CohortOptions): boolean {
  return siblings > 0 || zones > 0;
}

/** The weakest class gets no rows, so that it also holds a student who lists a school later. */
export function drawClasses(
  students: readonly Student[],
  options: CohortOptions,
  random: Random,
): Priority[] {
  const ofTwins = new Map<string, (number | undefined)[]>();
  return students.flatMap(({ id, choices, twins }) => {
    // A stream for each list keeps its classes the same when only the length of the lists changes.
    const own = random.split();
    const classes = (twins && ofTwins.get(twins)) || classesOnList(choices.length, options, own);
    if (twins) ofTwins.set(twins, classes);
    return classes.flatMap((priority, position) =>
      priority === undefined ? [] : [{ school: choices[position], student: id, priority }],
    );
  });
}

function classesOnList(
  length: number,
  { siblings = 0, zones = 0 }: CohortOptions,
  random: Random,
): (number | undefined)[] {
  const hasSibling = random.fraction() < siblings;
  const siblingAt = random.below(SIBLING_CHOICES);
  return Array.from({ length }, (_, position) => {
    const isInZone = random.fraction() < (position < NEAR_CHOICES ? zones : zones / 2);
    if (hasSibling && position === siblingAt) return SIBLING_CLASS;
    return isInZone ? ZONE_CLASS : undefined;
  });
}
