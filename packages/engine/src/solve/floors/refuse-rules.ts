import { ROWS_SHOWN } from "../../locales/en/messages/phrases.js";
import type { Need } from "../../locales/en/messages/rule-problems.js";
import { refuse } from "../../model/input-error.js";
import { NONE, positionOf } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { Rules } from "../../model/rules/compiled.js";
import { placesOf } from "../../model/rules/conflicts.js";
import { findJustifiedEnvy } from "../audit/envy.js";
import type { Run } from "../contract/method.js";
import { keepsTwins } from "../contract/rule-options.js";
import { findPossible } from "../exact/branch-and-bound.js";
import { buildObjective } from "../exact/build.js";

/** Where no allocation was found that also keeps priority and reserved seats. */
export interface Conflict {
  readonly schools: readonly number[];
  readonly proven: boolean;
}

/** Names what stands against priority: the promise if there is one, and otherwise the rules. */
export function refuseConflict(run: Run, conflict: Conflict): never {
  const { problem, settings } = run;
  const { noWorseThan: lottery, seed } = settings;
  if (!lottery) return refuseRules(problem, keepsTwins(settings), conflict);
  // The schools at which that lottery passes someone over say more than those at which the search broke down.
  const envy = findJustifiedEnvy(problem, run.lottery(lottery, seed).positions, settings);
  const passing = [...new Set(envy.map(({ school }) => school))];
  const both = passing.filter((school) => conflict.schools.includes(school));
  const named = [both, passing].find(({ length }) => length > 0) ?? conflict.schools;
  const schools = named.map((school) => problem.schools[school].id).sort();
  const params = { lottery, schools, proven: conflict.proven };
  return refuse(ruleProblem({ option: "noWorseThan", code: "promise-against-priority", params }));
}

/** For rules that no search could keep at once. Names the schools and students that take part, and what they need. */
export function refuseRules(problem: Problem, keepTwins: boolean, conflict?: Conflict): never {
  const rules = problem.rules as Rules;
  const { exhausted, root } = findPossible(buildObjective(problem, { keepTwins }));
  const isClaimed = (student: number): boolean => rules.claim[student] !== NONE;
  const narrowed = <Item>(all: Item[], isAtFault: (item: Item) => boolean | undefined): Item[] =>
    all.some(isAtFault) ? all.filter(isAtFault) : all;
  const opening = narrowed(
    [...new Set(rules.claim)].filter((school) => rules.minimum[school] > 0),
    (school) =>
      conflict?.schools.includes(school) ?? root?.short.some((one) => one.school === school),
  ).sort((one, other) => one - other);
  const sets = narrowed(
    (keepTwins ? problem.twins : []).filter((set) => set.some(isClaimed)),
    (set) => root?.split.some(([first]) => set.includes(first)),
  );
  const twins = sets.flat();
  const schools = new Set([
    ...opening,
    ...(conflict?.schools ?? []),
    ...twins.filter(isClaimed).map((twin) => rules.claim[twin]),
  ]);
  const needs: Need[] = [
    ...opening.map((school) => ({
      school: problem.schools[school].id,
      minimum: problem.schools[school].minimum ?? 0,
    })),
    ...sets.map((set) => needOfTwins(problem, rules, set)),
  ];
  const { inputOrder } = problem;
  const rows = [...inputOrder.keys()].filter(
    (row) => schools.has(rules.claim[inputOrder[row]]) || twins.includes(inputOrder[row]),
  );
  for (const { school } of conflict && !problem.priority ? rules.reserves : []) schools.add(school);
  const rowOf = (school: number): number => problem.schools[school].origin?.row ?? school;
  const params = {
    proven: conflict?.proven ?? exhausted,
    ...(conflict && problem.priority && { priority: true }),
    rules: rules.names.filter((name) => name !== "ties"),
    twins: keepTwins && problem.twins.length > 0,
    needs: needs.slice(0, ROWS_SHOWN),
    schools: placesOf(
      [...schools].sort((one, other) => rowOf(one) - rowOf(other)),
      (school) => {
        const { origin, id } = problem.schools[school];
        return origin
          ? { file: origin.file, row: origin.row }
          : { path: `school ${JSON.stringify(id)}` };
      },
    ),
    students: placesOf(rows, (row) => {
      const { origin } = problem.students[inputOrder[row]];
      return origin ? { file: origin.file, row: origin.row } : { path: `students[${row}]` };
    }),
  };
  return refuse(ruleProblem({ code: "rules-cannot-hold", params }));
}

function needOfTwins(
  { market, schools, students }: Problem,
  { claim }: Rules,
  set: readonly number[],
): Need {
  const school = claim[set.find((twin) => claim[twin] !== NONE) as number];
  const outsider = set.find((twin) => positionOf(market, twin, school) === NONE);
  return {
    school: schools[school].id,
    twins: students[set[0]].twins as string,
    size: set.length,
    ...(outsider !== undefined && { outsider: students[outsider].id }),
  };
}
