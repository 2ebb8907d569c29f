import { InputError } from "../../model/input-error.js";
import { countLoads, listLengths, type Positions, schoolAt } from "../../model/market.js";
import { scoreWithWishes } from "../audit/costs.js";
import { keepsAll } from "../audit/priority.js";
import type { GeneticParameters, SolverReport } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { cutOffCalls } from "../cut-offs/calls.js";
import { Goal } from "../exact/goal.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { minCostFlow, tryMinCostFlow } from "../exact/min-cost-flow.js";
import { floorsOfPriority } from "../floors/priority-floors.js";
import { refuseConflict } from "../floors/refuse-rules.js";
import { keepMostFloors, type Work } from "../genetic/close-gap.js";
import { searchCutOffs } from "../genetic/cut-off-search.js";
import { judgeByFitness } from "../genetic/own-fitness.js";
import { cutOffParameters, needsSecondSearch, scalingParameters } from "../genetic/parameters.js";
import { optimumIsSettled } from "../genetic/search.js";
import { searchWithinCutOffs, settleWithinCutOffs } from "../genetic/within-cut-offs.js";
import { type Narrowed, narrow } from "../objective/narrow.js";
import { compareScores, type Objective, type Score } from "../objective/objective.js";
import { acceptanceWithMinimums } from "./acceptance.js";
import { type Bounds, startOf } from "./bounds.js";
import { proveWithPriority } from "./priority-proof.js";

export interface Found {
  readonly outcome: GeneticOutcome;
  readonly bound: Score;
}

/**
 * 1. Narrow the lists to what priority leaves open. All further steps use that numbering.
 * 2. Evolve the cut-offs, for the ranks, twins and rules.
 * 3. Within those cut-offs, evolve the allocation for any other wishes.
 * 4. Close the gap to the bound.
 */
export class PrioritySearch {
  private readonly narrowed: Narrowed;
  private readonly goal: Goal;
  private readonly parameters: GeneticParameters;
  private positions: Positions = new Uint8Array();
  private isCut = false;

  constructor(
    private readonly run: Run,
    private readonly whole: Objective,
    private readonly bounds: Bounds,
    private readonly work: Work,
  ) {
    this.narrowed = narrow(whole, run.settings.seed);
    const { objective, blocking } = this.narrowed;
    if (blocking.length > 0) refuseConflict(run, { schools: blocking, proven: true });
    this.goal = new Goal(objective, tightenBound);
    this.parameters = scalingParameters(run.settings, whole);
  }

  *solve(): Steps<Found> {
    const { run, narrowed, parameters } = this;
    const { objective, restore } = narrowed;
    const { fitness } = run.settings;
    const given = startOf(run, parameters, this.bounds.start).givenStart;
    let outcome = yield* this.evolveCutOffs(given);
    if (given) this.considerStart(given);
    if (fitness || needsSecondSearch(parameters, objective)) outcome = yield* this.weighWishes();

    const hasGap = !this.isCut && compareScores(this.score(), this.goal.bound()) > 0;
    const solver = hasGap && parameters.prove !== "never" ? yield* this.prove() : undefined;
    const bound = solver
      ? { unplaced: solver.after.boundUnplaced, cost: solver.after.bound }
      : this.goal.bound();
    const isSettled = optimumIsSettled(objective) && compareScores(this.score(), bound) === 0;
    if (!fitness && !isSettled)
      this.positions = settleWithinCutOffs(run, objective, this.positions, parameters);
    const positions = restore(this.positions);
    const isCut = this.isCut || solver?.stopped === "cut-short";
    return {
      outcome: {
        ...outcome,
        positions,
        // A receipt must replay on a machine where the solver does load.
        parameters: solver?.stopped === "failed" ? { ...parameters, prove: "never" } : parameters,
        solver,
        evolution: { ...outcome.evolution, ...(isCut && { stopped: "cancelled" }) },
        isDecidedByPriority:
          narrowed.fillsUp && !objective.floor.some(Boolean) && positions.some(Boolean),
      },
      bound,
    };
  }

  /** Where evolution finds no possible allocation, the integer program seeks one to start from. */
  private *evolveCutOffs(given: Positions | undefined): Steps<GeneticOutcome> {
    const { run, narrowed, goal, bounds } = this;
    const { objective, apply } = narrowed;
    const calls = cutOffCalls(run.settings.backend, run.warn);
    const hasFlow = !(bounds.floors || bounds.seated) || tryMinCostFlow(objective) !== undefined;
    // Where all who hold priority fit, the start has the cut-offs that are best for the ranks.
    const isSimple = !bounds.floors && !objective.wishes.hasTwins && floorsOfPriority(run.problem);
    const usual = cutOffParameters(this.parameters, objective);
    const task = {
      objective,
      parameters: hasFlow && !isSimple ? usual : { ...usual, generations: 0 },
      bound: hasFlow ? this.boundOfCutOffs() : { unplaced: 0, cost: 0 },
    };
    const starts = this.starts(given).map(apply);
    let found = yield* searchCutOffs(calls, { ...task, starts }, run.settings.seed);
    this.note(found.outcome);
    if (found.isPossible) return found.outcome;
    if (!hasFlow) this.refuse(true);

    const start = { ...task, prices: goal.prices as Float64Array };
    const population = [listLengths(objective.market)];
    const nearest = yield* keepMostFloors({ ...start, population }, this.work, run.warn);
    if (nearest?.isProven) this.positions = nearest.positions;
    if (!nearest || nearest.positions.some((own, student) => own > objective.floor[student]))
      return this.refuse(nearest?.isProven === true);
    found = yield* searchCutOffs(
      calls,
      { ...task, starts: [nearest.positions] },
      run.settings.seed,
    );
    this.note(found.outcome);
    // Only the program can leave a reserved seat empty while one of the group wants it.
    if (!found.isPossible) this.positions = nearest.positions;
    return found.outcome;
  }

  /** Their evolution counts no friends. */
  private boundOfCutOffs(): Score {
    const withWishes = this.goal.bound();
    return this.whole.wishes.friendsWeight > 0 ? this.goal.boundOfRanks() : withWishes;
  }

  /** The result is no worse than any of these that keeps all rules. */
  private starts(given: Positions | undefined): Positions[] {
    const { run, whole, bounds } = this;
    const { start } = this.parameters;
    if (whole.published && bounds.floors) return [bounds.floors.keptBy];
    const starts = unlessRefused(() => acceptanceWithMinimums(run));
    if (given) starts.push(given);
    else if (start === "optimal") starts.push(minCostFlow(whole).positions);
    else if (start === "rsd" || start === "da-mtb")
      starts.push(...unlessRefused(() => run.lottery(start, run.settings.seed).positions));
    return bounds.floors ? [...starts, bounds.floors.keptBy] : starts;
  }

  /** Cut-offs that were evolved for the ranks may suit the wishes less than those of the start. */
  private considerStart(given: Positions): void {
    const { run, whole, narrowed } = this;
    if (!keepsAll(run.problem, whole, given, run.settings)) return;
    const isBetter = compareScores(scoreWithWishes(run.problem, whole, given), this.score()) < 0;
    if (isBetter && !narrowed.fillsUp) this.positions = narrowed.apply(given);
  }

  private *weighWishes(): Steps<GeneticOutcome> {
    const { run, narrowed, goal, parameters } = this;
    const { fitness } = run.settings;
    const outcome = yield* searchWithinCutOffs(run, this.positions, {
      objective: narrowed.objective,
      bound: goal.bound(),
      prices: goal.prices,
      parameters,
      seeksBound: !fitness,
      judge:
        fitness &&
        ((kernel, { restore }) =>
          judgeByFitness(kernel, fitness, run.problem, (own) => narrowed.restore(restore(own)))),
    });
    this.note(outcome);
    return outcome;
  }

  private *prove(): Steps<SolverReport> {
    const { run, goal, work, positions: start } = this;
    const scoreOf = (own: Positions): Score => this.score(own);
    const { positions, solver } = yield* proveWithPriority(run, { goal, start, work, scoreOf });
    this.positions = positions;
    return solver;
  }

  private note({ positions, evolution }: GeneticOutcome): void {
    this.positions = positions;
    this.isCut ||= evolution.stopped === "cancelled";
  }

  private score(positions: Positions = this.positions): Score {
    return scoreWithWishes(this.run.problem, this.whole, this.narrowed.restore(positions));
  }

  /** Names the schools at which the nearest miss breaks a floor or a limit. */
  private refuse(proven: boolean): never {
    const { market, floor, limits } = this.whole;
    const positions = this.narrowed.restore(this.positions);
    const schools = new Set<number>();
    positions.forEach((own, student) => {
      if (own > floor[student]) schools.add(schoolAt(market, student, floor[student]));
    });
    countLoads(market, positions).forEach((load, school) => {
      const isShort = load > 0 && load < (limits?.minimum[school] ?? 0);
      if (isShort || load > market.capacity[school]) schools.add(school);
    });
    return refuseConflict(this.run, { schools: [...schools], proven });
  }
}

/** A lottery refuses twins who cannot follow a guarantee, though they may fit at a better school. */
function unlessRefused(draw: () => Positions): Positions[] {
  try {
    return [draw()];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
