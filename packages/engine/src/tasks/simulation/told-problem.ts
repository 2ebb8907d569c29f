import { withRecords } from "../../problem/changed-problem.js";
import type { Problem } from "../../problem/problem.js";
import type { StrategyStudy } from "./study.js";
import type { Ploy } from "./tactics.js";

/** The problem as it is when some students use a tactic. All keep their numbers, and so their place in a draw. */
export function withPloys(
  problem: Problem,
  ploys: ReadonlyMap<number, Ploy>,
  study: StrategyStudy,
): Problem {
  const lists = new Map<number, readonly number[]>();
  const friends = [...problem.friends];
  for (const [student, ploy] of ploys) {
    if ("list" in ploy) lists.set(student, ploy.list);
    else friends.push([ploy.stranger, student]);
  }
  if (lists.size === 0) return { ...problem, friends };
  const { schools } = problem;
  const students = problem.students.map((student, number) => {
    const choices = lists.get(number)?.map((school) => schools[school].id);
    return choices ? { ...student, choices, ranks: undefined } : student;
  });
  const told = { ...study.source.input, schools, students };
  return { ...withRecords(problem, told, study.options), friends };
}
