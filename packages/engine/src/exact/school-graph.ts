import type { Objective } from "../objective/objective.js";
import { isBarred, placeCost } from "../objective/objective.js";
import { type Applications, indexApplications } from "../problem/applications.js";
import { type Market, type Positions, schoolAt, tierAt } from "../problem/market.js";

/**
 * An allocation seen as a graph over schools. Each application is an edge from the school where the
 * student sits to the school applied to, weighted by what that move adds to the cost. Edges are read
 * from the index of applications, so no schools × schools table is built and a move costs O(1).
 */
export class SchoolGraph {
  /** The schools and "unplaced". */
  readonly nodeCount: number;
  readonly applications: Applications;
  readonly applicationCost: Float64Array;

  readonly positions: Positions;
  readonly schoolOf: Uint16Array;
  readonly costOf: Float64Array;
  readonly freeSeats: Int32Array;

  readonly market: Market;

  /**
   * An edge that is barred to a student costs Infinity. `market` may have more nodes than the objective has
   * schools, and more applicants than it has students: their edges cost nothing.
   */
  constructor(objective: Objective, positions: Positions, market: Market = objective.market) {
    const { studentCount } = objective.market;
    this.market = market;
    this.nodeCount = market.schoolCount + 1;
    this.applications = indexApplications(market);
    const { start, applicant, position } = this.applications;
    const { costs, floor } = objective;
    const [firstUnplaced, afterUnplaced] = start.subarray(objective.market.schoolCount);
    this.applicationCost = new Float64Array(position.length);
    for (let application = 0; application < position.length; application++) {
      const student = applicant[application];
      if (student >= studentCount) continue;
      const at = position[application];
      if (at > floor[student] && isBarred(objective, student, at))
        this.applicationCost[application] = Infinity;
      else if (application >= firstUnplaced && application < afterUnplaced)
        this.applicationCost[application] = costs.unplaced;
      else this.applicationCost[application] = costs.byTier[tierAt(market, student, at)] ?? 0;
    }

    this.positions = positions.slice();
    this.schoolOf = new Uint16Array(market.studentCount);
    this.costOf = new Float64Array(market.studentCount);
    this.freeSeats = market.capacity.slice();
    for (let student = 0; student < studentCount; student++) {
      const school = schoolAt(market, student, positions[student]);
      this.schoolOf[student] = school;
      this.costOf[student] = placeCost(objective, student, positions[student]);
      this.freeSeats[school]--;
    }
  }

  /** Whether an edge moves a student, and does not only pass a seat on. */
  movesStudent(application: number): boolean {
    return this.applications.applicant[application] < this.positions.length;
  }

  /** Removes the edges of some students. */
  pin(stays: (student: number) => boolean): void {
    this.applications.applicant.forEach((student, application) => {
      if (this.movesStudent(application) && stays(student))
        this.applicationCost[application] = Infinity;
    });
  }

  /** Lowers what places cost. */
  discount(gain: (student: number, position: number) => number): void {
    const { applicant, position } = this.applications;
    applicant.forEach((student, application) => {
      if (this.movesStudent(application))
        this.applicationCost[application] -= gain(student, position[application]);
    });
    this.positions.forEach((own, student) => {
      this.costOf[student] -= gain(student, own);
    });
  }

  /** Where an edge starts: the school where the applicant sits now. */
  schoolLeft(application: number): number {
    return this.schoolOf[this.applications.applicant[application]];
  }

  schoolApplied(application: number): number {
    const { applicant, position } = this.applications;
    return schoolAt(this.market, applicant[application], position[application]);
  }

  /** What granting an application adds to the cost. */
  loss(application: number): number {
    return (
      this.applicationCost[application] - this.costOf[this.applications.applicant[application]]
    );
  }

  /** Moves the applicant to the school applied to, whether or not it has a seat. */
  grant(application: number): void {
    const { applicant, position } = this.applications;
    this.place(applicant[application], position[application], this.applicationCost[application]);
  }

  place(student: number, position: number, cost: number): void {
    const school = schoolAt(this.market, student, position);
    this.freeSeats[this.schoolOf[student]]++;
    this.freeSeats[school]--;
    this.schoolOf[student] = school;
    this.positions[student] = position;
    this.costOf[student] = cost;
  }
}
