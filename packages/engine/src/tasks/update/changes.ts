// What an update changed, and why.
import type { Placement } from "../../model/input.js";
import { listLength, NONE, tierAt } from "../../model/market.js";
import { rankedChoices } from "../../model/open-choices.js";
import { placementIn, schoolIn } from "../../model/placements.js";
import { type AnyReason, wordReasons } from "../explain/explainer.js";
import { ruleThatPlaced } from "../explain/rule-reasons.js";
import type { Published } from "./published.js";
import type { Settled } from "./settled.js";
import type { Change, ChangeKind } from "./types.js";

/** By school, how many students came and went. */
export interface Turnover {
  readonly withdrew: Int32Array;
  readonly moved: Int32Array;
  readonly came: Int32Array;
}

export function hasMoved(published: Published, settled: Settled, student: number): boolean {
  return schoolIn(published.problem.market, settled, student) !== published.school[student];
}

export function turnoverOf(published: Published, settled: Settled): Turnover {
  const { market } = published.problem;
  const [withdrew, moved, came] = [0, 1, 2].map(() => new Int32Array(market.schoolCount + 1));
  for (const row of published.withdrawn) withdrew[published.numberOf(row)]++;
  published.school.forEach((school, student) => {
    if (!hasMoved(published, settled, student)) return;
    moved[school]++;
    came[schoolIn(market, settled, student)]++;
  });
  return { withdrew, moved, came };
}

export function changesOf(published: Published, settled: Settled, turnover: Turnover): Change[] {
  const { problem, rows, withdrawn } = published;
  const gone = withdrawn.map(
    ({ student, school, rank }): Change => ({
      student,
      kind: "withdrew",
      from: school || null,
      to: null,
      fromRank: rank ?? null,
      toRank: null,
      ...wordReasons([{ code: "withdrew", params: {} }]),
    }),
  );
  const changed = [...problem.inputOrder]
    .filter((student) => published.isLate(student) || hasMoved(published, settled, student))
    .map((student): Change => {
      const placement = placementIn(problem, settled, student);
      const from = rows[student]?.school || null;
      // By today's list where it has the school, so that both ranks are of one list.
      const tier = rankedChoices(problem.students[student]).find(
        ({ school }) => school === from,
      )?.tier;
      const kind = kindOf(published, settled, student, tier);
      return {
        student: placement.student,
        kind,
        from,
        to: placement.school,
        fromRank: tier === undefined ? (rows[student]?.rank ?? null) : tier + 1,
        toRank: placement.rank,
        ...wordReasons(reasonsFor(published, settled, turnover, student, { ...placement, kind })),
      };
    });
  return [...gone, ...changed];
}

function kindOf(
  published: Published,
  { positions }: Settled,
  student: number,
  fromTier?: number,
): ChangeKind {
  const { market, students } = published.problem;
  if (published.isLate(student)) return "late";
  if (students[student].fixedSchool) return "pinned";
  if (published.school[student] === market.schoolCount) return "placed";
  return fromTier === tierAt(market, student, positions[student]) ? "moved-aside" : "moved-up";
}

function reasonsFor(
  published: Published,
  settled: Settled,
  { withdrew, moved, came }: Turnover,
  student: number,
  placement: Placement & Pick<Change, "kind">,
): AnyReason[] {
  const { problem, barred, rows, stays } = published;
  const { market } = problem;
  const { school, kind } = placement;
  const reasons: AnyReason[] = kind === "late" ? [{ code: "came-late", params: {} }] : [];
  if (school === null) return [...reasons, { code: "no-seat-to-give", params: {} }];
  if (barred.has(student)) {
    const code = barred.get(student) === "not-listed" ? "dropped-school" : "could-not-stay";
    reasons.push({ code, params: { school: rows[student]?.school as string } });
  }
  const byRule = ruleThatPlaced(problem, student, placement);
  const isRest = settled.positions[student] === listLength(market, student);
  const byCost: AnyReason | undefined =
    isRest || (byRule && stays[student] === NONE)
      ? undefined
      : { code: "best-for-all", params: published.weighsPriority ? { priority: true } : {} };
  const how = settled.kind === "lottery" ? settled.howPlaced(student) : byCost;
  if (!how) return [...reasons, byRule as AnyReason];
  if (how.code === "got-extra-seat") return [...reasons, how];

  const number = schoolIn(market, settled, student);
  const left = { withdrew: withdrew[number], moved: moved[number] };
  const freed = left.withdrew + left.moved;
  reasons.push(
    freed > 0
      ? { code: "seat-came-free", params: { school, ...left } }
      : { code: "seat-was-free", params: { school } },
  );
  if (freed > 0 && came[number] > freed) reasons.push({ code: "other-seats-too", params: {} });
  if (kind === "moved-aside") reasons.push({ code: "ranked-alike", params: {} });
  return [...reasons, how];
}
