import { isTwin, type Objective } from "../objective/objective.js";
import { type Applications, indexApplications } from "../problem/applications.js";
import { type Market, type Positions, schoolAt } from "../problem/market.js";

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

  /** An edge below a student's floor costs Infinity. The floors of twins may give way, and are left out. */
  constructor({ market, costs, floor, wishes }: Objective, positions: Positions) {
    const { studentCount, schoolCount } = market;
    this.market = market;
    this.nodeCount = schoolCount + 1;
    this.applications = indexApplications(market);
    const { start, applicant, position } = this.applications;
    this.applicationCost = new Float64Array(position.length);
    for (let application = 0; application < position.length; application++) {
      const student = applicant[application];
      const at = position[application];
      const cost = application < start[schoolCount] ? costs.byPosition[at] : costs.unplaced;
      this.applicationCost[application] =
        at > floor[student] && !isTwin(wishes, student) ? Infinity : cost;
    }

    this.positions = positions.slice();
    this.schoolOf = new Uint16Array(studentCount);
    this.costOf = new Float64Array(studentCount);
    this.freeSeats = market.capacity.slice();
    for (let student = 0; student < studentCount; student++) {
      const school = schoolAt(market, student, positions[student]);
      this.schoolOf[student] = school;
      this.costOf[student] =
        school === schoolCount ? costs.unplaced : costs.byPosition[positions[student]];
      this.freeSeats[school]--;
    }
  }

  /** Removes the edges of some students. */
  pin(stays: (student: number) => boolean): void {
    this.applications.applicant.forEach((student, application) => {
      if (stays(student)) this.applicationCost[application] = Infinity;
    });
  }

  /** Lowers what places cost. */
  discount(gain: (student: number, school: number) => number): void {
    this.applications.applicant.forEach((student, application) => {
      this.applicationCost[application] -= gain(student, this.schoolApplied(application));
    });
    this.schoolOf.forEach((school, student) => {
      this.costOf[student] -= gain(student, school);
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
