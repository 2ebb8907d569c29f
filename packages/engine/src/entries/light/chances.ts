import { Random } from "../../base/random.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { MAX_STUDENTS } from "../../model/limits.js";
import { schoolProblem } from "../../model/problems.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";
import { amsterdamDemand } from "../../tasks/cohorts/amsterdam-preset.js";
import { checkPlainDemand } from "../../tasks/cohorts/check-demand.js";
import { fittedCity } from "../../tasks/cohorts/city.js";
import { Cohort } from "../../tasks/cohorts/cohort.js";
import type { Demand } from "../../tasks/cohorts/demand.js";
import { ListModel } from "../../tasks/cohorts/list-model.js";
import { byInstitution, countLotteryNumbers } from "./list-odds.js";
import { type Applicants, type Openings, openingsOf } from "./openings.js";

export interface DrawOptions {
  readonly runs: number;
  readonly extraSeats?: number;
  readonly seed: string;
}

/** Every draw is kept, and every edit goes through them all. */
const MOST_DRAWS = 10_000;

/** The preset, where none is given. */
export function checkedDemand(demand: Demand = amsterdamDemand()): Demand {
  throwIfAny(checkPlainDemand(demand));
  const count = countLotteryNumbers(demand) - 1;
  if (count > MAX_STUDENTS) {
    const params = { table: "students", count, most: MAX_STUDENTS };
    refuse(schoolProblem({ option: "demand", code: "too-many-records", params }));
  }
  return demand;
}

/** Each draw has a cohort of its own, so that the draws are independent. The demand must have been checked. */
export function* drawOpenings(
  demand: Demand,
  { runs, extraSeats, seed }: DrawOptions,
): Generator<Openings, void> {
  if (!Number.isInteger(runs) || runs < 1) refuseOption("runs", runs, "a whole number from 1");
  if (extraSeats !== undefined && !(extraSeats >= 0 && extraSeats <= 100))
    refuseOption("extraSeats", extraSeats, "a number from 0 to 100");
  const city = fittedCity(new ListModel(demand));
  const seats = demand.schools.map(({ capacity }) => capacity);
  const extra = seats.map((capacity) => extraSeatsAt(capacity, extraSeats));
  const lottery = Random.fromSeed(seed, "openings");
  for (let run = 0; run < Math.min(runs, MOST_DRAWS); run++) {
    const cohort = new Cohort(city, {}, `${seed}/${run}`);
    yield openingsOf(seats, extra, applicantsOf(demand, cohort, lottery.permutation(cohort.size)));
  }
}

/** `checkOptions` would bring the words for every option of the engine. */
function refuseOption(option: string, value: unknown, expected: string): never {
  return refuse({ option, cause: `It is ${JSON.stringify(value)}.`, remedy: `Use ${expected}.` });
}

/** Most get their first choice, so the rest of a list is drawn only when it is needed. */
function applicantsOf(demand: Demand, cohort: Cohort, studentAt: Int32Array): Applicants {
  const firstChoice = new Int32Array(cohort.size);
  const withPriority: number[] = [];
  for (let turn = 0; turn < cohort.size; turn++) {
    firstChoice[turn] = cohort.firstChoice(studentAt[turn]);
    if (cohort.hasPriority[studentAt[turn]]) withPriority.push(turn);
  }
  return {
    firstChoice,
    withPriority,
    listOf(turn) {
      const list: number[] = [];
      cohort.drawList(studentAt[turn], list);
      return list;
    },
    isComplete: (turn, list) =>
      byInstitution(demand, list).length >= cohort.stratum(studentAt[turn]).listLength,
  };
}
