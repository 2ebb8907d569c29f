import type { Input } from "@schoolmatch/engine";
import { carriedColumns, namer } from "@schoolmatch/engine/private/documents";

/** The students with these ids who have a name other than that. */
export function namesIn(
  input: Input,
  ids: readonly string[],
  columns: readonly string[] | undefined,
): [id: string, name: string][] {
  const carried = carriedColumns(input);
  const nameOf = namer(
    input,
    columns?.every((column) => carried.includes(column)) ? columns : undefined,
  );
  const wanted = new Set(ids);
  return input.students
    .filter((student) => wanted.has(student.id) && nameOf(student) !== student.id)
    .map((student) => [student.id, nameOf(student)]);
}
