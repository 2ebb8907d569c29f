// What was published comes from a file that anyone may have edited.

import type { Location } from "../../base/message.js";
import { isObject, isText } from "../../base/rule.js";
import { seen, seenWithContent } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import type { Assignment, Origin } from "../../model/input.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { ProblemList, updateProblem } from "../../model/problems.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) > 0;

const CELLS = [
  ["school", "school", isText],
  ["rank", "rank", isCount],
  ["lottery", "lottery", Number.isFinite],
  ["lateRound", "late_round", isCount],
] as const;

/** A record's row, or else the option that it came with. */
export function whereIs({ origin }: { readonly origin?: Origin }, option?: string): Location {
  return origin ? { file: origin.file, row: origin.row } : { ...(option && { option }) };
}

export function checkAllocation(problem: Problem, allocation: readonly Assignment[]): void {
  const problems = new ProblemList();
  const ids = new Set<string>();
  for (const row of allocation) {
    const { student } = row;
    const where = whereIs(row, "allocation");
    if (ids.has(student))
      problems.add(updateProblem({ ...where, code: "published-twice", params: { student } }));
    ids.add(student);
    for (const [field, column, accepts] of CELLS) {
      if ((row[field] ?? null) === null || accepts(row[field])) continue;
      const params = { student, column, value: seen(row[field]) };
      problems.add(updateProblem({ ...where, code: "published-cell", params }));
    }
  }
  throwIfAny(problems.all());
  checkIds(problem, ids);
}

/** A student whose id is written otherwise today would lose their seat without a word. */
function checkIds({ students, studentNumber }: Problem, published: ReadonlySet<string>): void {
  const gone = [...published].filter((id) => !studentNumber.has(id));
  if (gone.length === 0) return;
  const byLooks = new Map(gone.map((id) => [looksOf(id), id]));
  const problems = new ProblemList();
  for (const student of students) {
    const earlier = published.has(student.id) ? undefined : byLooks.get(looksOf(student.id));
    if (earlier === undefined) continue;
    const params = { published: earlier, today: student.id };
    problems.add(updateProblem({ ...whereIs(student), code: "id-respelt", params }));
  }
  throwIfAny(problems.all());
  if (gone.length === published.size && students.length > 0) {
    const params = { published: gone[0], today: students[0].id };
    refuse(updateProblem({ option: "allocation", code: "nobody-in-common", params }));
  }
}

/** Without what a spreadsheet or a typist changes: capitals, spaces, accents and leading zeros. */
function looksOf(id: string): string {
  return foldName(id)
    .normalize("NFKD")
    .replace(/[\p{M}\s]/gu, "")
    .replace(/^0+(?=\d)/, "");
}

export function checkLists({ entries, lastAdmitted }: WaitingLists): void {
  const isStanding = (row: unknown): row is Record<string, unknown> =>
    isObject(row) &&
    isText(row.school) &&
    Number.isSafeInteger(row.rank) &&
    Number.isFinite(row.lottery) &&
    (row.priority === null || row.priority === "named" || Number.isFinite(row.priority));
  const faulty = [
    ...entries.filter((row) => !(isStanding(row) && isText(row.student) && isCount(row.place))),
    ...lastAdmitted.filter((row) => !isStanding(row)),
  ];
  if (faulty.length === 0) return;
  const params = { entry: seenWithContent(faulty[0]) };
  refuse(updateProblem({ option: "waitingLists", code: "bad-waiting-entry", params }));
}
