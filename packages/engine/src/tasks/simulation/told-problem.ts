import { createMarket } from "../../problem/market.js";
import type { Problem } from "../../problem/problem.js";
import { NO_PRIORITY } from "../../problem/problem.js";
import type { Ploy } from "./tactics.js";

/** The problem as it is when some students use a tactic. All keep their numbers, and so their place in a draw. */
export function withPloys(problem: Problem, ploys: ReadonlyMap<number, Ploy>): Problem {
  const lists = new Map<number, readonly number[]>();
  const friends = [...problem.friends];
  for (const [student, ploy] of ploys) {
    if ("list" in ploy) lists.set(student, ploy.list);
    else friends.push([ploy.stranger, student]);
  }
  return { ...(lists.size > 0 ? withLists(problem, lists) : problem), friends };
}

function withLists(problem: Problem, lists: ReadonlyMap<number, readonly number[]>): Problem {
  const { market, schools } = problem;
  const told = createMarket(
    [...market.capacity.subarray(0, -1)],
    problem.students.map(
      (_, student) =>
        lists.get(student) ??
        market.listSchool.subarray(market.listStart[student], market.listStart[student + 1] - 1),
    ),
  );
  const students = problem.students.map((student, number) => {
    const list = lists.get(number);
    return list ? { ...student, choices: list.map((school) => schools[school].id) } : student;
  });
  // A student may hold priority at a school that only the false list has.
  let priority: Float64Array | undefined;
  problem.priorityHolders().forEach((classes, school) => {
    for (const [student, held] of classes) {
      const position = students[student].choices.indexOf(schools[school].id);
      if (position < 0) continue;
      priority ??= new Float64Array(told.listSchool.length).fill(NO_PRIORITY);
      priority[told.listStart[student] + position] = held;
    }
  });
  return { ...problem, market: told, students, priority };
}
