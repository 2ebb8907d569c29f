// Who gets a letter.
import { isListOf, isText } from "../../base/rule.js";
import { seen } from "../../base/seen.js";
import { closestName } from "../../base/text.js";
import type { Input, Student } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import { taskProblem } from "../../model/problems.js";
import type { Result } from "../allocate.js";
import { isUpdate } from "../update/types.js";

/** The students with these ids, each once. An unknown id is a fault of `option`. */
export function requireStudents({ students }: Input, ids: unknown, option: string): Student[] {
  if (!isListOf(ids, isText))
    refuse(taskProblem({ option, code: "students-not-a-list", params: { value: seen(ids) } }));
  const byId = new Map(students.map((student) => [student.id, student]));
  return [...new Set(ids as string[])].map((id) => {
    const student = byId.get(id);
    if (student) return student;
    const params = { student: seen(id), suggestion: closestName(id, byId.keys()) };
    return refuse(taskProblem({ option, code: "unknown-student", params }));
  });
}

/** After an update, those who came late or got another place. After a first allocation, everyone. */
export function changedIn(result: Result): string[] {
  const news = isUpdate(result)
    ? result.changes.filter(({ kind }) => kind !== "withdrew")
    : result.allocation;
  return news.map(({ student }) => student);
}
