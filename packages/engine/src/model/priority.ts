import type { Warning } from "../locales/warnings.js";
import type { Input } from "./input.js";
import { type Market, NONE, positionOf } from "./market.js";
import type { Model } from "./model.js";
import type { Numbered } from "./numbered.js";

/** In a lottery, the priority class of a student at their fixed or guaranteed school. */
export const CLAIMED_PRIORITY = -Infinity;
/** The class of a student whose `priority` column names the school: above all in the priorities. */
export const NAMED_PRIORITY = -Number.MAX_VALUE;
export const NO_PRIORITY = Infinity;

export function priorityAt({ priority, market }: Model, student: number, position: number): number {
  return priority?.[market.listStart[student] + position] ?? NO_PRIORITY;
}

/** Calls `grant` for every priority. A later class for one student and school replaces an earlier one. */
export type Grants = (grant: (student: number, school: number, held: number) => void) => void;

type Priorities = Pick<Model, "priority" | "priorityHolders">;

export function compilePriorities(input: Input, numbered: Numbered): Priorities {
  const { market, students, studentNumber, schoolNumber } = numbered;
  return prioritiesOn(market, (grant) => {
    for (const { school, student, priority } of input.priorities ?? []) {
      const number = studentNumber.get(student);
      if (number !== undefined) grant(number, schoolNumber.get(school) as number, priority);
    }
    students.forEach(({ priority }, student) => {
      if (priority) grant(student, schoolNumber.get(priority) as number, NAMED_PRIORITY);
    });
  });
}

export function prioritiesOn(market: Market, grants: Grants): Priorities {
  let priority: Float64Array | undefined;
  grants((student, school, held) => {
    const position = positionOf(market, student, school);
    if (position === NONE) return;
    priority ??= new Float64Array(market.listSchool.length).fill(NO_PRIORITY);
    priority[market.listStart[student] + position] = held;
  });
  let holders: Map<number, number>[] | undefined;
  const findHolders = (): Map<number, number>[] => {
    const bySchool = Array.from({ length: market.schoolCount }, () => new Map<number, number>());
    grants((student, school, held) => bySchool[school].set(student, held));
    return bySchool;
  };
  return { priority, priorityHolders: () => (holders ??= findHolders()) };
}

export function priorityWarnings(input: Input, { students, studentNumber }: Numbered): Warning[] {
  const found: Warning[] = [];
  const strangers = (input.priorities ?? []).filter(({ student }) => !studentNumber.has(student));
  if (strangers.length > 0) {
    found.push({
      code: "priorities-of-strangers",
      params: { count: strangers.length, example: strangers[0].student },
    });
  }
  const unused = students.filter(
    ({ priority, choices }) => priority && !choices.includes(priority),
  );
  if (unused.length > 0) {
    found.push({
      code: "priority-off-the-list",
      params: { count: unused.length, example: unused[0].id },
    });
  }
  return found;
}
