import type { Input } from "./input.js";
import { createMarket } from "./market.js";
import type { ProblemOptions } from "./open-choices.js";
import { compilePriorities } from "./priority.js";
import type { Problem } from "./problem.js";
import { compileRules, RULES } from "./rules/list.js";

/** The problem with other lists or rules. `input` has its schools and students, in order of number. */
export function withRecords(problem: Problem, input: Input, options: ProblemOptions = {}): Problem {
  const { schoolNumber } = problem;
  const { listStart, listSchool } = problem.market;
  const hasListsAsGiven = !RULES.some(
    ({ name, changesLists }) => changesLists && problem.rules?.names.includes(name),
  );
  const market = createMarket(
    [...problem.market.capacity.subarray(0, -1)],
    input.students.map(({ choices }, student) =>
      hasListsAsGiven && choices === problem.students[student].choices
        ? listSchool.subarray(listStart[student], listStart[student + 1] - 1)
        : choices.map((id) => schoolNumber.get(id) as number),
    ),
  );
  const plain = {
    ...problem,
    schools: input.schools,
    students: input.students,
    market,
    rules: undefined,
  };
  const ruled = { ...plain, ...compileRules(input, options, plain) };
  return { ...ruled, priority: compilePriorities(input, ruled).priority };
}

/** The problem without its priorities and admission rules, or with only its ties. */
export function withoutRules(problem: Problem, keepTies: boolean = false): Problem {
  if (!problem.rules) return problem;
  const schools = problem.schools.map(({ id, capacity }) => ({ id, capacity }));
  const students = problem.students.map(({ id, choices, ranks, group }) => ({
    id,
    choices,
    group,
    ranks: keepTies ? ranks : undefined,
  }));
  return withRecords(problem, { schools, students });
}

export function withoutPriorities(problem: Problem): Problem {
  const holders = problem.schools.map(() => new Map<number, number>());
  return { ...problem, priority: undefined, priorityHolders: () => holders };
}
