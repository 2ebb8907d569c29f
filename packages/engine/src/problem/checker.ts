import { closestName, quote } from "../base/text.js";
import type { Input, School } from "./input.js";
import { describeLocation, type Location, ProblemList } from "./input-error.js";
import { NONE } from "./market.js";

type Table = "schools" | "students" | "priorities";
export type Report = (cause: string, remedy: string) => void;

/** Each suggestion compares a name with every school, so a file of nonsense gets only so many. */
const MOST_SUGGESTIONS = 100;

/** What the checks of one input share: the problems so far, and the ids seen. */
export class Checker {
  readonly problems = new ProblemList();
  readonly indexOf = { schools: new Map<string, number>(), students: new Map<string, number>() };
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(readonly input: Input) {}

  /** With `position`, the problem is with that choice, which may have a row of its own. */
  reporter(table: Table, index: number, position?: number): Report {
    return (cause, remedy) =>
      this.problems.add({ ...this.locate(table, index, position), cause, remedy });
  }

  /** "row 4" or "students[3]", for pointing at an earlier record of the same table. */
  nameOf(table: Table, index: number): string {
    const { row, path } = this.locate(table, index);
    return describeLocation({ row, path });
  }

  registerId(table: "schools" | "students", index: number): void {
    const { id } = this.input[table][index];
    const noun = table.slice(0, -1);
    const first = this.indexOf[table].get(id);
    if (typeof id !== "string" || id.trim() === "") {
      this.reporter(table, index)(
        `The ${noun}'s id is ${typeof id === "string" ? "empty" : quote(id)}.`,
        `Give every ${noun} an id, as text.`,
      );
    } else if (first !== undefined) {
      this.reporter(table, index)(
        `The ${noun} ${quote(id)} is already in ${this.nameOf(table, first)}.`,
        `Remove one of the two, or give each ${noun} an id of their own.`,
      );
    } else {
      this.indexOf[table].set(id, index);
    }
  }

  optionalText(table: Table, index: number, field: string, value: unknown): void {
    if (value === undefined || typeof value === "string") return;
    this.reporter(table, index)(
      `The ${field} is ${quote(value)}.`,
      "Give it as text, or leave it out.",
    );
  }

  findSchool(id: string): School | undefined {
    const index = this.indexOf.schools.get(id);
    return index === undefined ? undefined : this.input.schools[index];
  }

  remedyForUnknownSchool(id: unknown): string {
    if (typeof id !== "string") return "Give a school's id, as text.";
    if (!this.suggestions.has(id) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(id, closestName(id, this.indexOf.schools.keys()));
    }
    const suggestion = this.suggestions.get(id);
    return suggestion === undefined
      ? "Correct the name, or add the school to the schools."
      : `Did you mean ${quote(suggestion)}?`;
  }

  private locate(table: Table, index: number, position: number = NONE): Location {
    const origin = this.input[table]?.[index].origin;
    if (!origin) return { path: `${table}[${index}]` };
    return { file: origin.file, row: origin.choiceRows?.[position] ?? origin.row };
  }
}
