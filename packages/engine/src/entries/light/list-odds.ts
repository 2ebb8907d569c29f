import { type Estimate, estimate } from "../../base/interval.js";
import { Tally } from "../../base/spread.js";
import type { Demand } from "../../tasks/cohorts/demand.js";
import { type Openings, STEP, STEPS } from "./openings.js";

/** One child's list, as the procedure sees it. */
export interface Application {
  /** Rows of the demand's schools, best first. */
  readonly list: readonly number[];
  /** At the first choice; anywhere else it does not count. */
  readonly hasPriority: boolean;
  readonly isComplete: boolean;
}

export interface ListOdds {
  /** In the order of the list. */
  readonly schools: readonly Estimate[];
  readonly top3: Estimate;
  readonly none: Estimate;
}

/** The rows of a list, gathered by school: the departments of one count once towards a complete list. */
export function byInstitution({ schools }: Demand, list: readonly number[]): number[][] {
  const groups = new Map<string | number, number[]>();
  for (const row of list) {
    const key = schools[row].institution || row;
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()];
}

/** The other children, and one more. */
export function countLotteryNumbers({ levels }: Demand): number {
  return levels.reduce((sum, { students }) => sum + students, 1);
}

/**
 * By position in the list, how many lottery numbers get the child that school in one draw. A school that is open at
 * a number is open at all better ones, so each takes the numbers from where the schools before it left off.
 */
export function numbersWon(
  openings: Openings,
  { list, hasPriority, isComplete }: Application,
): number[] {
  const schools = openings.length / STEPS;
  const won = list.map(() => 0);
  let placedUpTo = 0;
  const offer = (step: number, position: number): void => {
    const openUpTo = openings[step * schools + list[position]];
    if (openUpTo <= placedUpTo) return;
    won[position] += openUpTo - placedUpTo;
    placedUpTo = openUpTo;
  };
  if (hasPriority && list.length > 0) offer(STEP.priority, 0);
  for (const position of list.keys()) offer(STEP.lottery, position);
  if (isComplete) for (const position of list.keys()) offer(STEP.guarantee, position);
  return won;
}

/** Every draw counts with all its lottery numbers, so only what differs between cohorts and draws is left as noise. */
export function listOdds(
  demand: Demand,
  draws: readonly Openings[],
  application: Application,
): ListOdds {
  const numbers = countLotteryNumbers(demand);
  const schools = application.list.map(() => new Tally());
  const [top3, none] = [new Tally(), new Tally()];
  for (const openings of draws) {
    let [placed, inTop3] = [0, 0];
    numbersWon(openings, application).forEach((won, position) => {
      schools[position].add(won / numbers);
      placed += won;
      if (position < 3) inTop3 = placed;
    });
    top3.add(inTop3 / numbers);
    none.add((numbers - placed) / numbers);
  }
  return { schools: schools.map(chanceIn), top3: chanceIn(top3), none: chanceIn(none) };
}

/**
 * For each school of a list, its chance if it were moved to the top. The others matter only in that they keep the
 * child from an extra seat, so the one that stays open longest stands for them all.
 */
export function chancesAsFirst(
  demand: Demand,
  draws: readonly Openings[],
  { list, isComplete }: Application,
  priorityAt?: number,
): number[] {
  const inLottery = STEP.lottery * demand.schools.length;
  const won = list.map(() => 0);
  for (const openings of draws) {
    const last = list.reduce((one, other) =>
      openings[inLottery + other] > openings[inLottery + one] ? other : one,
    );
    list.forEach((school, position) => {
      const moved = { list: [school, last], hasPriority: school === priorityAt, isComplete };
      won[position] += numbersWon(openings, moved)[0];
    });
  }
  return won.map((numbers) => numbers / (draws.length * countLotteryNumbers(demand)));
}

/** The widest half of any of the intervals. */
export function marginOf({ schools, top3, none }: ListOdds): number {
  const halves = [...schools, top3, none].flatMap(({ mean, low, high }) => [
    mean - (low ?? 0),
    (high ?? 1) - mean,
  ]);
  return Math.max(...halves);
}

/** A kind of draw that comes up less than three times in so many may not have come up at all: the least margin. */
function chanceIn(tally: Tally): Estimate {
  const { mean, high } = estimate(tally);
  const margin = Math.max((high ?? 1) - mean, 3 / tally.count);
  return { mean, low: Math.max(0, mean - margin), high: Math.min(1, mean + margin) };
}
