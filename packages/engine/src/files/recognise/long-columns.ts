// Lists with a row for each choice: student, school, rank.
import { groupBy } from "../../base/group-by.js";
import { schoolColumns, scoreOf } from "./choice-columns.js";
import { type Column, indexesOf } from "./column.js";
import { isMark } from "./grid-columns.js";
import { hintedIds, idOf, mayIdentify } from "./id-columns.js";
import { rankIn } from "./numbering.js";
import { type Evidence, type Fit, openColumns, rivalColumns } from "./plan.js";

/** By the headers that we know, unless the "rank" is a column of schools itself. */
export function fitKnownLong({ known, names }: Evidence): Fit | undefined {
  const [school, rank] = [known.get("school"), known.get("rank")];
  if (!school || !rank || rank[0].mostly((text) => names.has(text) && !isMark(text)))
    return undefined;
  return {
    plan: { layout: "long", school: school[0].index, rank: rank[0].index },
    score: scoreOf(school[0], names.has),
    hinted: true,
    doubt: rivalColumns("school", school) ?? rivalColumns("rank", rank),
  };
}

/** One column of schools, students who come back, and a number that differs among a student's rows. */
export function fitLong(evidence: Evidence, scores: boolean): Fit | undefined {
  const { known, names } = evidence;
  const open = openColumns(evidence);
  const isRank = (column: Column): boolean => column.says("rank") || column.says("score");
  const wanted = schoolColumns(evidence).filter(
    (column) => !column.says("otherSchool") && !(isRank(column) && column.mostly(isMark)),
  );
  const worded = wanted.filter(
    (column) => !column.mostly((text) => isMark(text) && names.has(text)),
  );
  const [school, ...more] =
    known.get("school")?.filter((column) => wanted.includes(column)) ??
    (worded.length > 0 ? worded : wanted);
  if (!school || more.length > 0) return undefined;
  const others = open.filter((column) => column !== school);
  // "Priority" is a common name for the rank, and holds a school where it is ours.
  const numbers = [...others, ...(known.get("priority") ?? [])].filter((column) =>
    column.mostly(isMark),
  );
  const hinted = hintedIds(evidence.known, others);
  const ids = [...hinted, ...others.filter(mayIdentify).map((column) => [column])];

  for (const id of ids) {
    const groups = [...groupBy(school.rows, (row) => idOf(id, row)).values()];
    const rows = school.rows.length;
    const differs = (column: Column): boolean =>
      groups.reduce((sum, group) => sum + new Set(group.map((row) => column.in(row))).size, 0) >=
      0.9 * rows;
    if ((groups.length === rows && !(scores && hinted.includes(id))) || !differs(school)) {
      // Students who have one row each have no long list, whatever else groups them.
      if (hinted.includes(id) && groups.length === rows && !id[0].says("serial")) return undefined;
      continue;
    }
    const startsAtOne = (column: Column): boolean =>
      groups.filter((group) => group.some((row) => rankIn(column.in(row)) === 1)).length >
      groups.length / 2;
    const candidates = numbers.filter((column) => !id.includes(column) && !column.says("serial"));
    const varying = candidates.filter(differs);
    // With ties the numbers need not differ, so then the id and the numbers must both speak for themselves.
    const tied = hinted.includes(id) && groups.length < rows ? candidates : [];
    const varies = (column: Column): boolean =>
      groups.some((group) => new Set(group.map((row) => column.in(row))).size > 1);
    const ranks =
      [
        varying.filter((column) => known.get("rank")?.includes(column)),
        varying.filter((column) => (scores ? column.says("score") : startsAtOne(column))),
        varying.filter(isRank),
        tied.filter(isRank),
        tied.filter((column) => varies(column) && startsAtOne(column)),
        rows >= 1.5 * groups.length && hinted.includes(id) ? varying : [],
      ].find((found) => found.length > 0) ?? [];
    if (ranks.length === 0) continue;
    const unsure =
      !scores && !known.has("rank") && (ranks[0].says("score") || !startsAtOne(ranks[0]));
    return {
      plan: { layout: "long", school: school.index, rank: ranks[0].index },
      id: indexesOf(id),
      score: scoreOf(school, names.has),
      hinted: isRank(ranks[0]),
      doubt:
        rivalColumns("rank", ranks) ??
        (unsure ? { code: "ranks-or-scores", params: { column: ranks[0].location } } : undefined),
    };
  }
  return undefined;
}
