import { option } from "../../base/option.js";
import { Random } from "../../base/random.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { MAX_STUDENTS } from "../../model/limits.js";
import { NONE } from "../../model/market.js";
import { inputProblem } from "../../model/problems.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { RUNS } from "../../solve/options/task-options.js";
import { amsterdamDemand } from "../../tasks/cohorts/amsterdam-preset.js";
import { checkDemand } from "../../tasks/cohorts/check-demand.js";
import type { Demand } from "../../tasks/cohorts/demand.js";
import { ListModel } from "../../tasks/cohorts/list-model.js";
import { COHORT_OPTIONS } from "../../tasks/cohorts/options.js";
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
  throwIfAny(checkDemand(demand));
  const count = countLotteryNumbers(demand) - 1;
  if (count > MAX_STUDENTS) {
    const params = { table: "students", count, most: MAX_STUDENTS };
    refuse(inputProblem({ option: "demand", code: "too-many-records", params }));
  }
  return demand;
}

/** Each draw has a cohort of its own, so that the draws are independent. The demand must have been checked. */
export function* drawOpenings(
  demand: Demand,
  { runs, extraSeats, seed }: DrawOptions,
): Generator<Openings, void> {
  throwIfAny(
    checkOptions(
      { runs, extraSeats },
      { runs: option({ rule: RUNS }), extraSeats: RUN_OPTIONS.extraSeats },
    ),
  );
  const model = new ListModel(demand);
  const seats = demand.schools.map(({ capacity }) => capacity);
  const extra = seats.map((capacity) => extraSeatsAt(capacity, extraSeats));
  const levelAt = Int32Array.from(
    demand.levels.flatMap(({ students }, level) => new Array<number>(students).fill(level)),
  );
  const random = Random.fromSeed(seed, "openings");
  for (let run = 0; run < Math.min(runs, MOST_DRAWS); run++) {
    random.shuffle(levelAt);
    yield openingsOf(seats, extra, drawApplicants(model, levelAt, random));
  }
}

/** As `drawCohort` draws them. Most get their first choice, so the rest of a list is drawn only when it is needed. */
function drawApplicants(model: ListModel, levelAt: Int32Array, random: Random): Applicants {
  const { demand } = model;
  const lengthAt = (turn: number): number => demand.levels[levelAt[turn]].listLength;
  const withPriority: number[] = [];
  let drawn = NONE;
  const onlyFirst = { push: (school: number) => (drawn = school) };
  const firstChoice = new Int32Array(levelAt.length);
  for (let turn = 0; turn < levelAt.length; turn++) {
    if (random.fraction() < COHORT_OPTIONS.priorityShare.default.fitted) withPriority.push(turn);
    drawn = NONE;
    model.drawInto(onlyFirst, levelAt[turn], Math.min(1, lengthAt(turn)), random, NONE);
    firstChoice[turn] = drawn;
  }
  return {
    firstChoice,
    withPriority,
    listOf(turn) {
      const list: number[] = [];
      model.drawInto(list, levelAt[turn], lengthAt(turn), random, firstChoice[turn]);
      return list;
    },
    isComplete: (turn, list) => byInstitution(demand, list).length >= lengthAt(turn),
  };
}
