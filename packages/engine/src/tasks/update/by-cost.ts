// An update under an optimising method: nobody moves down, and within that the most are placed, at the least cost,
// with the fewest moves.
import { Random } from "../../base/random.js";
import { listLength, type Positions, rankAt } from "../../model/market.js";
import { toPlacements } from "../../model/placements.js";
import type { Settings } from "../../solve/contract/options.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import { worstRank } from "../../solve/exact/build.js";
import { compareScores, type Objective, type Score } from "../../solve/objective/objective.js";
import type { Runner } from "../../solve/runner/runner.js";
import { Alternatives, type Branch } from "./alternatives.js";
import { Conflicts, restrict } from "./conflicts.js";
import { exchange, improve } from "./improve.js";
import { fewestMoves, refuseUpdate } from "./no-way.js";
import { Published } from "./published.js";
import { comparePlaced, Search, type Task, type UpdateScore } from "./search.js";
import { restAfter, type SettledByCost } from "./settled.js";

/** A search may solve flows over this many entries in all, within these numbers of flows. */
const MOST_ENTRIES = 1_000_000;
const [FEWEST_FLOWS, MOST_FLOWS] = [24, 3_000];

interface Found {
  readonly positions: Positions;
  readonly score: UpdateScore;
  readonly bound: Score;
  readonly proven: boolean;
}

export function settleByCost(
  runner: Runner,
  published: Published,
  settings: Settings,
): SettledByCost {
  const { problem } = published;
  const keepTwins = settings.method === "genetic" && keepsTwins(settings);
  const capacity = settings.noWorseThan === "amsterdam" ? published.seatsWithExtra() : undefined;
  // The lowest worst rank is for the search to find: the goal's own flow knows nothing of who keeps their place.
  const objective = settings.objective === "worst" ? "rank" : settings.objective;
  const floor = published.ends.map((end) => Math.max(0, end - 1));
  const aim = { capacity, floor, keepTwins, roomForTwins: true };
  const goal = runner.goal({ ...settings, objective }, aim);

  const blind =
    settings.method === "genetic" && goal.objective.wishes.friendsWeight > 0
      ? runner.goal({ ...settings, objective, friendsWeight: 0 }, aim).objective
      : undefined;
  // Friends count for where a student goes. Who gets a seat is decided by a search that knows no friends.
  const bestFrom = (from: Published): Found => {
    const isOpen = from.stays.some((_, student) => maySeat(from, student));
    const seated = blind && isOpen ? findBest(from, settings, blind, capacity) : undefined;
    return findBest(from, settings, goal.objective, capacity, seated);
  };
  const first = bestFrom(published);
  const seatsOf = (
    from: Published,
    { positions }: Found,
  ): Pick<SettledByCost, "positions" | "rest"> => ({
    positions,
    rest: restAfter(from, settings, { positions, capacity }, keepTwins),
  });
  let [last, seats] = [first, seatsOf(published, first)];
  // A search that proved nothing may find more from its own result. The next update must not.
  for (let from = published; (!first.proven || settings.placeRest) && !standsStill(from, seats); ) {
    from = new Published(problem, toPlacements(problem, seats), settings);
    last = bestFrom(from);
    seats = seatsOf(from, last);
  }
  const proven = first.proven && compareScores(last.score, first.score) === 0;
  // The goal's own bound knows of friends. Seats off a list are not in it, and may count for a minimum.
  const bounds = settings.placeRest
    ? [last.bound]
    : [first.bound, ...(proven ? [] : [goal.bound()])];
  const { unplaced, cost } = bounds.sort(compareScores)[bounds.length - 1];
  const measured = goal.withBound({ unplaced, cost });
  return { kind: "cost", ...seats, capacity, proven, goal: () => measured };
}

function standsStill(
  { stays, held }: Published,
  { positions, rest }: Pick<SettledByCost, "positions" | "rest">,
): boolean {
  return (
    positions.every((position, student) => position === stays[student]) &&
    (rest?.size ?? 0) === held.size
  );
}

/** Whether the student has no school of their list, and could get one. */
function maySeat(published: Published, student: number): boolean {
  const length = listLength(published.problem.market, student);
  return length > 0 && published.stays[student] === length && !published.keeps(student);
}

/** With `seated`, the same students get a school of their list as there. */
function findBest(
  published: Published,
  settings: Settings,
  objective: Objective,
  seats?: Int32Array,
  seated?: Found,
): Found {
  const { market, twins } = published.problem;
  const isGenetic = settings.method === "genetic";
  const random = Random.fromSeed(settings.seed, "update");
  const alternatives = new Alternatives(published, objective, seats ?? market.capacity, random);
  const { friendsWeight, balanceWeight } = objective.wishes;
  const task: Task = {
    published,
    alternatives,
    objective,
    conflicts: new Conflicts(
      published,
      alternatives,
      isGenetic && keepsTwins(settings) ? twins : [],
    ),
    weighsWishes: isGenetic && friendsWeight + balanceWeight > 0,
  };
  const changesSeat = (entry: number): boolean => {
    const student = alternatives.student[entry];
    const unplaced = listLength(market, student);
    return (
      (alternatives.position[entry] === unplaced) !== (seated?.positions[student] === unplaced)
    );
  };
  const root = restrict(alternatives.root(), [
    { bar: seated && [...alternatives.student.keys()].filter(changesSeat) },
  ]);
  const outcome = searchFrom(task, root, seated?.positions);
  const best = outcome.found ?? refuseUpdate(task, random, outcome.proven);
  let found = { ...best, proven: best.proven && (seated?.proven ?? true) };
  for (let isSure = found.proven; settings.objective === "worst"; ) {
    const worst = worstRank(objective.market, found.positions);
    const bar = [...alternatives.student.keys()].filter(
      (entry) =>
        (rankAt(objective.market, alternatives.student[entry], alternatives.position[entry]) ??
          0) >= worst,
    );
    const lower = worst > 1 ? searchFrom(task, restrict(root, [{ bar }])) : { proven: true };
    isSure &&= lower.proven;
    if (!lower.found || comparePlaced(lower.found.score, found.score) > 0)
      return { ...found, proven: isSure };
    found = lower.found;
  }
  return found;
}

function searchFrom(
  task: Task,
  root: Branch,
  start?: Positions,
): { found?: Found; proven: boolean } {
  const entries = task.alternatives.student.length;
  const flows = Math.max(
    FEWEST_FLOWS,
    Math.min(MOST_FLOWS, Math.floor(MOST_ENTRIES / (entries + 1))),
  );
  const search = new Search(task);
  const standing = standingOf(task, root);
  if (standing) search.offer(standing);
  if (start) search.offer(start);
  // A flow would undo what the first run did for friends and balance, so it gets a start that is hard to beat.
  if (search.best && task.weighsWishes) exchange(search, root);
  const proven = search.explore(root, search.best ? flows : Math.max(flows, 10 * FEWEST_FLOWS));
  if (!search.best) return { proven };
  if (!proven) improve(search, root, 2 * flows);
  const { positions, score } = search.best;
  return {
    found: { positions, score, bound: proven ? score : (search.bound as Score), proven },
    proven,
  };
}

/** The allocation with the fewest moves that fits the seats, if it has no conflicts. Mostly, nobody moves in it. */
function standingOf(task: Task, root: Branch): Positions | undefined {
  const positions = fewestMoves(task, root);
  return positions && task.conflicts.find(positions).length === 0 ? positions : undefined;
}
