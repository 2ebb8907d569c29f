// One search for the best update, with priority and with reserved seats that others may have already.
import { type Positions, positionOf, tierAt } from "../../model/market.js";
import { priorityAt } from "../../model/priority.js";
import type { Envy } from "../../solve/audit/envy.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Runner } from "../../solve/runner/runner.js";
import { refuseCutOffs, refuseUpdate } from "./no-way.js";
import { type Found, keptTwins, mayStand, optimise } from "./optimise.js";
import { passedOverIn } from "./priority.js";
import type { Published } from "./published.js";
import { type Remaining, remainingOf, type Terms, withoutCutOffs } from "./remaining.js";
import { intrusionsIn, withReservesLeft } from "./reserved-seats.js";

export interface Best {
  readonly positions: Positions;
  /** Of a search that left out no update. It may have left out a rule, and is then only a bound. */
  readonly ideal: Found;
}

type Bar = NonNullable<Terms["isBarred"]>;

/**
 * 1. With priority the method keeps all rules as in an allocation, unless others have reserved seats already.
 * 2. The best update without priority and reserved seats may keep them, and is then the best there is.
 * 3. Otherwise the method keeps the reserved seats that are left. Whoever would take another, or pass a student
 *    over, is kept out of that school.
 */
export async function findBest(
  runner: Runner,
  published: Published,
  settings: Settings,
  terms: Terms,
): Promise<Best> {
  const solve = (problem: Remaining): Promise<Found | undefined> =>
    optimise(runner, problem, settings);
  const remaining = remainingOf(published, terms);
  const left = withReservesLeft(remaining);
  const isAsUsual = left === remaining;
  const goesFirst = isAsUsual && published.weighsPriority;
  const usual = goesFirst ? await solve(remaining) : undefined;
  if (usual) return { positions: usual.positions, ideal: usual };

  const ideal =
    (await solve(withoutCutOffs(remaining))) ??
    refuseUpdate(published, { ...remaining, twins: keptTwins(remaining, settings) });
  const barsFor = (positions: Positions): Bar[] => [
    ...intrusionsIn(published, positions).map(({ isBy }) => isBy),
    ...passedOverIn(published, positions, settings).map((envy) => weakerThan(published, envy)),
  ];
  if (barsFor(ideal.positions).length === 0) return { positions: ideal.positions, ideal };

  const kept = goesFirst ? undefined : await solve(left);
  if (kept && isAsUsual) return { positions: kept.positions, ideal: kept };
  let { positions } = kept ?? ideal;
  const bars: Bar[] = [];
  const isBarred: Bar = (student, school) => bars.some((bar) => bar(student, school));
  for (let more = barsFor(positions); more.length > 0; more = barsFor(positions)) {
    bars.push(...more);
    const barred = remainingOf(published, { ...terms, isBarred });
    const found = (await solve(withReservesLeft(barred))) ?? (await solve(withoutCutOffs(barred)));
    ({ positions } = found ?? refuseCutOffs(published, ideal.positions, settings));
  }
  // To fill a reserve is no reason to move students between schools that they rank alike.
  const { market } = published.problem;
  const gains = (position: number, student: number): boolean =>
    tierAt(market, student, position) < tierAt(market, student, published.stays[student]);
  const stands = mayStand(remaining, settings) && !positions.some(gains);
  return { positions: stands ? Uint8Array.from(published.stays) : positions, ideal };
}

/** Keeps out the newcomer who passed a student over, and all others who are no stronger. */
function weakerThan({ problem, school: had }: Published, { school, admitted }: Envy): Bar {
  const classOf = (student: number): number =>
    priorityAt(problem, student, positionOf(problem.market, student, school));
  return (student, at) =>
    at === school &&
    had[student] !== school &&
    problem.rules?.claim[student] !== school &&
    classOf(student) >= classOf(admitted);
}
