import { withRecords } from "../../model/changed-problem.js";
import { listLengths, type Market } from "../../model/market.js";
import { compilePriorities } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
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
  const students = problem.students.slice();
  for (const [student, list] of lists) {
    const choices = list.map((school) => schools[school].id);
    students[student] = { ...students[student], choices, ranks: undefined };
  }
  const told = { ...study.source.input, schools, students };
  if (problem.rules) return { ...withRecords(problem, told, study.options), friends };
  const changed = { ...problem, students, friends, market: withLists(problem.market, lists) };
  return { ...changed, priority: compilePriorities(told, changed).priority };
}

/** Copies the lists between the changed ones in one piece each. */
function withLists(market: Market, lists: ReadonlyMap<number, readonly number[]>): Market {
  const { studentCount, schoolCount, capacity, listStart: oldStart } = market;
  const lengths = listLengths(market);
  for (const [student, list] of lists) lengths[student] = list.length;
  const listStart = new Int32Array(studentCount + 1);
  let longestList = 0;
  for (let student = 0; student < studentCount; student++) {
    listStart[student + 1] = listStart[student] + lengths[student] + 1;
    longestList = Math.max(longestList, lengths[student]);
  }
  const listSchool = new Uint16Array(listStart[studentCount]);
  let next = 0;
  for (const student of Int32Array.from(lists.keys()).sort()) {
    listSchool.set(market.listSchool.subarray(oldStart[next], oldStart[student]), listStart[next]);
    listSchool.set([...(lists.get(student) as number[]), schoolCount], listStart[student]);
    next = student + 1;
  }
  listSchool.set(market.listSchool.subarray(oldStart[next]), listStart[next]);
  return { studentCount, schoolCount, longestList, capacity, listStart, listSchool };
}
