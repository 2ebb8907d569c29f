// Where a child stands to the priority classes that a school admitted, by names.

import type { ClassReached } from "../../locales/en/messages/reasons.js";
import type { Student } from "../../model/input.js";
import { positionOf } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import { priorityAt } from "../../model/priority.js";
import { buildProblem, type Problem } from "../../model/problem.js";
import { readPossible } from "../../solve/audit/assignments.js";
import type { Step } from "../../solve/audit/costs.js";
import type { EnvyOptions } from "../../solve/audit/envy.js";
import type { Decided } from "../../tasks/documents/roll.js";
import {
  type ClassesReached,
  classesReached,
  isStrongerWaiting,
} from "../../tasks/explain/class-reached.js";

/** False for a stored result of an optimising method that could still pass a child over. */
export function keptPriority({ result }: Decided): boolean {
  return result.summary.boundKeeps?.includes("priority") === true;
}

export class SchoolClasses {
  private readonly problem: Problem;
  private readonly options: EnvyOptions;
  private readonly seats: Seats;
  private readonly classes: ClassesReached;
  /** By school, and the classes and groups that would come. Finding out takes a look at everyone. */
  private readonly waiting = new Map<string, boolean>();

  constructor({ input, result }: Decided) {
    const { options } = result.summary;
    this.options = options;
    this.problem = buildProblem(input, options);
    this.seats = readPossible(this.problem, result.allocation, options.placeRest);
    this.classes = classesReached(this.problem, this.seats, options);
  }

  reached(child: Student, school: string): ClassReached | undefined {
    const { student, position } = this.stepTo(child, school);
    return this.classes(student, position);
  }

  /** For a child, with any twins, at a school that has room for them. */
  isStrongerWaiting(children: readonly Student[], school: string): boolean {
    const { problem, seats, options, waiting } = this;
    const steps = children.map((child) => this.stepTo(child, school));
    const classes = steps.map(({ student, position }) => priorityAt(problem, student, position));
    const key = JSON.stringify([school, `${classes}`, children.map(({ group }) => group)]);
    const found = waiting.get(key) ?? isStrongerWaiting(problem, seats.positions, options, steps);
    waiting.set(key, found);
    return found;
  }

  private stepTo({ id }: Student, school: string): Step {
    const { market, studentNumber, schoolNumber } = this.problem;
    const student = studentNumber.get(id) as number;
    return { student, position: positionOf(market, student, schoolNumber.get(school) as number) };
  }
}
