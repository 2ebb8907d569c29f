// The best allocation that passes nobody over, as an integer program that shares nothing with the engine's.
import type { Input } from "@schoolmatch/engine";
import { type LinearProgram, UNBOUNDED } from "../rivals/linear-program.js";

/** Choices that change how soon HiGHS finds the optimum, and not the optimum. */
export interface Form {
  /** Once the binaries are whole the rest is a flow, so the seats need not be declared whole. */
  readonly hasWholeSeats: boolean;
  /** Adds that a class is turned away only by a school that it fills with the stronger ones, as in every optimum. */
  readonly fillsSchools: boolean;
}

interface Application {
  readonly column: number;
  /** The columns of this school and of those that the student finds at least as good. */
  readonly asGood: readonly number[];
  readonly priority: number;
}

type Term = readonly [column: number, factor: number];

/**
 * An unplaced student costs `unplacedWeight`; without one, everyone must be placed. Each class but a school's weakest
 * has a binary that says "all of this class are served", and without it no weaker student gets in.
 */
export function priorityProgram(input: Input, form: Form, unplacedWeight?: number): LinearProgram {
  const program = new RowByRow();
  const held = new Map(
    input.priorities?.map(({ school, student, priority }) => [`${school}/${student}`, priority]),
  );
  const applications = new Map(input.schools.map(({ id }): [string, Application[]] => [id, []]));
  for (const {
    id,
    choices,
    ranks = choices.map((_, position) => position + 1),
  } of input.students) {
    const columns = ranks.map((rank) => program.addColumn(rank, form.hasWholeSeats));
    const unplaced = unplacedWeight ? [program.addColumn(unplacedWeight, form.hasWholeSeats)] : [];
    program.addRow(1, 1, ones([...columns, ...unplaced]));
    choices.forEach((school, position) => {
      applications.get(school)?.push({
        column: columns[position],
        asGood: columns.filter((_, other) => ranks[other] <= ranks[position]),
        priority: held.get(`${school}/${id}`) ?? Infinity,
      });
    });
  }
  for (const { id, capacity } of input.schools)
    addSchool(program, form, capacity, applications.get(id) as Application[]);
  return program.finish();
}

function addSchool(
  program: RowByRow,
  { fillsSchools }: Form,
  capacity: number,
  applications: readonly Application[],
): void {
  const seatsOf = (some: readonly Application[]): Term[] => ones(some.map(({ column }) => column));
  program.addRow(-UNBOUNDED, capacity, seatsOf(applications));
  const classes = [...new Set(applications.map(({ priority }) => priority))].sort(
    (one, other) => one - other,
  );
  const served = classes.slice(1).map(() => program.addColumn(0, true));
  served.forEach((binary, index) => {
    const less: Term = [binary, -1];
    for (const { column, asGood, priority } of applications) {
      if (priority === classes[index]) program.addRow(0, UNBOUNDED, [...ones(asGood), less]);
      if (priority === classes[index + 1]) program.addRow(-UNBOUNDED, 0, [[column, 1], less]);
    }
    if (index > 0) program.addRow(0, UNBOUNDED, [[served[index - 1], 1], less]);
    if (!fillsSchools) return;
    const soFar = applications.filter(({ priority }) => priority <= classes[index]);
    if (soFar.length <= capacity) program.addRow(1, 1, [[binary, 1]]);
    else program.addRow(capacity, UNBOUNDED, [...seatsOf(soFar), [binary, capacity]]);
  });
}

function ones(columns: readonly number[]): Term[] {
  return columns.map((column) => [column, 1]);
}

class RowByRow {
  private readonly cost: number[] = [];
  private readonly integrality: number[] = [];
  private readonly entries: [row: number, factor: number][][] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];

  addColumn(cost: number, isWhole: boolean): number {
    this.entries.push([]);
    this.integrality.push(Number(isWhole));
    return this.cost.push(cost) - 1;
  }

  addRow(lower: number, upper: number, terms: readonly Term[]): void {
    for (const [column, factor] of terms) this.entries[column].push([this.rowLower.length, factor]);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  finish(): LinearProgram {
    const { cost, integrality, entries, rowLower, rowUpper } = this;
    let end = 0;
    return {
      cost,
      lower: cost.map(() => 0),
      integrality,
      columnStart: [0, ...entries.map(({ length }) => (end += length))],
      entryRow: entries.flat().map(([row]) => row),
      entryValue: entries.flat().map(([, factor]) => factor),
      rowLower,
      rowUpper,
    };
  }
}
