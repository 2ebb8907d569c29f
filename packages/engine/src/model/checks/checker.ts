import type { Location, MessageIn } from "../../base/message.js";
import type { Seen } from "../../base/seen.js";
import { seen } from "../../base/seen.js";
import { closestName } from "../../base/text.js";
import type { INPUT_PROBLEMS } from "../../locales/en/messages/input-problems.js";
import type { SCHOOL_PROBLEMS } from "../../locales/en/messages/school-problems.js";
import type { InputTable } from "../fields.js";
import { type GivenFields, givenFields } from "../given-fields.js";
import type { Input, School } from "../input.js";
import { NONE } from "../market.js";
import { inputProblem, ProblemList, schoolProblem } from "../problems.js";

export type Fault = MessageIn<typeof INPUT_PROBLEMS>;

/** Each suggestion compares a name with every school, so a file of nonsense gets only so many. */
const MOST_SUGGESTIONS = 100;

/** What the checks of one input share: the problems so far, and the ids seen. */
export class SchoolChecker {
  readonly problems = new ProblemList();
  readonly indexOf = { schools: new Map<string, number>(), students: new Map<string, number>() };

  constructor(readonly input: Input) {}

  reporter(table: InputTable, index: number): (fault: MessageIn<typeof SCHOOL_PROBLEMS>) => void {
    return (fault) => this.problems.add(schoolProblem({ ...this.locate(table, index), ...fault }));
  }

  /** Without the file, for pointing at an earlier record of the same table. */
  placeOf(table: InputTable, index: number): Location {
    const { file: _, ...place } = this.locate(table, index);
    return place;
  }

  /** An id that is known to be unique need not be kept. */
  registerId(table: "schools" | "students", index: number, isUnique?: boolean): void {
    const { id } = this.input[table][index];
    const first = isUnique ? undefined : this.indexOf[table].get(id);
    if (typeof id !== "string" || id.trim() === "") {
      this.reporter(table, index)({ code: "bad-id", params: { table, id: seen(id) } });
    } else if (first !== undefined) {
      const params = { table, id, first: this.placeOf(table, first) };
      this.reporter(table, index)({ code: "repeated-id", params });
    } else if (!isUnique) {
      this.indexOf[table].set(id, index);
    }
  }

  optionalText(table: InputTable, index: number, field: string, value: unknown): void {
    if (value === undefined || typeof value === "string") return;
    this.reporter(table, index)({ code: "not-text", params: { field, value: seen(value) } });
  }

  locate(table: InputTable, index: number, position: number = NONE): Location {
    const origin = this.input[table]?.[index].origin;
    if (!origin) return { path: `${table}[${index}]` };
    return { file: origin.file, row: origin.choiceRows?.[position] ?? origin.row };
  }
}

/** For an input with students. */
export class Checker extends SchoolChecker {
  private readonly suggestions = new Map<string, string | undefined>();
  private readonly given: GivenFields = givenFields(this.input.students);

  /** False if no student has this field, so that there is nothing to check. */
  mayHave(field: keyof GivenFields): boolean {
    return this.given[field];
  }

  /** With `position`, the problem is with that choice, which may have a row of its own. */
  override reporter(table: InputTable, index: number, position?: number): (fault: Fault) => void {
    return (fault) =>
      this.problems.add(inputProblem({ ...this.locate(table, index, position), ...fault }));
  }

  findSchool(id: string): School | undefined {
    const index = this.indexOf.schools.get(id);
    return index === undefined ? undefined : this.input.schools[index];
  }

  /** A name that is no school's, with the school that it may mean. */
  unknownSchool(id: unknown): { school: Seen; suggestion?: string } {
    if (typeof id !== "string") return { school: seen(id) };
    if (!this.suggestions.has(id) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(id, closestName(id, this.indexOf.schools.keys()));
    }
    return { school: id, suggestion: this.suggestions.get(id) };
  }
}
