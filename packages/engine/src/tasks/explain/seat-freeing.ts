import type { Positions } from "../../model/market.js";
import { listLength, NONE, positionOf, schoolAt } from "../../model/market.js";
import type { Step } from "../../solve/audit/costs.js";
import { exchangeGraph } from "../../solve/exact/exchange-search.js";
import type { SchoolGraph } from "../../solve/exact/school-graph.js";
import type { Objective } from "../../solve/objective/objective.js";
import { isTwin, placeCost, ring } from "../../solve/objective/objective.js";
import { cheapestChain, cheapestExchange } from "./cheapest-chain.js";

/** A search that tried every set would take minutes where a school has hundreds. */
const MOST_SET_MOVES = 8;

/** Moves that seat some students at a school. */
export interface Way {
  /** By the others: first any set of twins, and then single students. */
  readonly steps: readonly Step[];
  /** Whether a student would then rather have a seat that the newcomers left. */
  readonly leavesWantedSeat: boolean;
}

/** Finds ways to make room at a school, by chains of single students and by moving one set of twins. */
export class SeatFreeing {
  private graph: SchoolGraph;

  /** `isOptimum` says that the cost is a sum over students, and that no allocation has a lower one. */
  constructor(
    private readonly objective: Objective,
    private readonly positions: Positions,
    private readonly isOptimum: boolean,
  ) {
    this.graph = exchangeGraph(objective, positions);
  }

  /** Those that were found for these newcomers. Any that moves no twins comes first. */
  ways(newcomers: readonly Step[], school: number): Way[] {
    const load = this.positions.filter((_, student) => this.schoolOf(student) === school).length;
    const needsRoom = this.objective.market.capacity[school] - load < newcomers.length;
    const setMoves = needsRoom ? this.setMovesFrom(school) : [];
    return [[], ...setMoves].flatMap((set) => this.complete(newcomers, set, school) ?? []);
  }

  /** The moves of a whole set out of a school that cost its members least. */
  private setMovesFrom(school: number): Step[][] {
    const { market, wishes, floor } = this.objective;
    const { graph } = this;
    const found: Step[][] = [];
    for (let student = 0; wishes.hasTwins && student < market.studentCount; student++) {
      if (this.schoolOf(student) !== school || !isTwin(wishes, student)) continue;
      const set = ring(wishes.nextTwin, student);
      if (student !== Math.min(...set) || set.some((twin) => this.schoolOf(twin) !== school))
        continue;
      for (let position = 0; position <= listLength(market, student); position++) {
        const target = schoolAt(market, student, position);
        const steps = set.map((twin) => ({
          student: twin,
          position: positionOf(market, twin, target),
        }));
        const isOpen = steps.every(
          (step) => step.position !== NONE && step.position <= floor[step.student],
        );
        if (isOpen && target !== school) found.push(steps);
      }
    }
    const loss = (steps: readonly Step[]): number =>
      steps.reduce(
        (sum, { student, position }) =>
          sum + placeCost(this.objective, student, position) - graph.costOf[student],
        0,
      );
    return found.sort((one, other) => loss(one) - loss(other)).slice(0, MOST_SET_MOVES);
  }

  /** Makes the given moves, empties the schools that overflow by it, and takes all of it back. */
  private complete(
    newcomers: readonly Step[],
    set: readonly Step[],
    school: number,
  ): Way | undefined {
    const { graph, objective } = this;
    const { applicant, position } = graph.applications;
    const freeBefore = graph.freeSeats.slice();
    const left = newcomers.map(({ student }) => graph.schoolOf[student]);
    const moved = new Map<number, Step>();
    const move = (step: Step): void => {
      moved.set(step.student, step);
      graph.place(step.student, step.position, placeCost(objective, step.student, step.position));
    };
    const grant = (application: number): void => {
      if (graph.movesStudent(application))
        move({ student: applicant[application], position: position[application] });
      else graph.grant(application);
    };
    const stays = (student: number): boolean =>
      student < this.positions.length && (moved.has(student) || isTwin(objective.wishes, student));
    try {
      for (const step of [...newcomers, ...set]) move(step);
      for (const full of [...newcomers, ...set].map(({ student }) => graph.schoolOf[student])) {
        // A school that was above its capacity before need not end below it.
        while (graph.freeSeats[full] < Math.min(0, freeBefore[full])) {
          // Under limits the seat that was left is the only free one, so one chain is all there is.
          const chain =
            this.isOptimum && !objective.limits
              ? cheapestExchange(graph, full, left[0], stays)
              : cheapestChain(graph, full, stays);
          if (!chain) return undefined;
          chain.forEach(grant);
        }
      }
      // A set leaves more seats than one newcomer needs.
      while (graph.freeSeats[school] > Math.max(0, freeBefore[school])) {
        const keenest = this.keenestFor(school, stays);
        if (keenest === NONE) break;
        grant(keenest);
      }
      const isWanted = (own: number): boolean =>
        own < objective.nowhere && graph.freeSeats[own] > 0 && this.keenestFor(own, stays) !== NONE;
      return {
        steps: [...moved.values()].slice(newcomers.length),
        leavesWantedSeat: left.some(isWanted),
      };
    } finally {
      // Seats that were passed on under limits are not taken back with the students.
      if (objective.limits) this.graph = exchangeGraph(objective, this.positions);
      else
        for (const student of moved.keys()) {
          const own = this.positions[student];
          graph.place(student, own, placeCost(objective, student, own));
        }
    }
  }

  private schoolOf(student: number): number {
    return schoolAt(this.objective.market, student, this.positions[student]);
  }

  /** The application to a school that would gain most, or `NONE`. */
  private keenestFor(school: number, stays: (student: number) => boolean): number {
    const { graph } = this;
    const { start, applicant } = graph.applications;
    let keenest = NONE;
    for (let application = start[school]; application < start[school + 1]; application++) {
      const isKeener = graph.loss(application) < (keenest === NONE ? 0 : graph.loss(keenest));
      if (isKeener && !stays(applicant[application])) keenest = application;
    }
    return keenest;
  }
}
