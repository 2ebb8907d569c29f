import { compareText, foldName } from "../base/text.js";
import type { Input, School, Student } from "./input.js";
import { createMarket, type Market } from "./market.js";

type Numbering = Pick<ReadonlyMap<string, number>, "get" | "has" | "keys">;

/** Schools and students numbered in order of id, so that the order of the rows cannot reach any method. */
export interface Numbered {
  readonly market: Market;
  readonly schools: readonly School[];
  readonly students: readonly Student[];
  readonly schoolNumber: ReadonlyMap<string, number>;
  readonly studentNumber: Numbering;
  /** The students' numbers in the order of the input. */
  readonly inputOrder: Int32Array;
}

export function numberInput(input: Input): Numbered {
  // Respelling a school in other capitals must not change the draw.
  const schools = input.schools
    .map((school) => ({ school, folded: foldName(school.id) }))
    .sort(
      (first, second) =>
        compareText(first.folded, second.folded) || compareText(first.school.id, second.school.id),
    )
    .map(({ school }) => school);
  const ids = input.students.map(({ id }) => id);
  const inputOrder = new Int32Array(ids.length);
  const students = ids
    .map((_, row) => row)
    .sort((first, second) => compareText(ids[first], ids[second]))
    .map((row, number) => {
      inputOrder[row] = number;
      return input.students[row];
    });
  const schoolNumber = numberById(schools);
  const studentNumber = numberOnDemand(students);
  const market = createMarket(
    schools.map(({ capacity }) => Math.min(capacity, students.length + 1)),
    students.map(({ choices }) => choices),
    (id) => schoolNumber.get(id) as number,
  );
  return { market, schools, students, schoolNumber, studentNumber, inputOrder };
}

function numberById(items: readonly { readonly id: string }[]): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let number = 0; number < items.length; number++) numbers.set(items[number].id, number);
  return numbers;
}

/** Most runs never look a student up by id, and a large map is slow to fill. */
function numberOnDemand(students: readonly Student[]): Numbering {
  let numbers: Map<string, number> | undefined;
  const all = (): Map<string, number> => (numbers ??= numberById(students));
  return { get: (id) => all().get(id), has: (id) => all().has(id), keys: () => all().keys() };
}
