import { type Applications, indexApplications } from "../../model/applications.js";
import { type Market, type Positions, schoolAt } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { isBarred } from "../objective/objective.js";

/**
 * An allocation seen as a graph over schools. Each application is an edge from the school where the
 * student sits to the school applied to, weighted by what that move adds to the cost. Edges are read
 * from the index of applications, so no schools × schools table is built and a move costs O(1).
 */
export class SchoolGraph {
  /** The schools and "unplaced". */
  readonly nodeCount: number;

  readonly positions: Positions;
  readonly schoolOf: Uint16Array;
  readonly costOf: Float64Array;
  readonly freeSeats: Int32Array;

  // These two are made when they are first asked for. A plain flow reads the lists, and does without.
  private index: Applications | undefined;
  private edgeCosts: Float64Array | undefined;

  /**
   * `market` may have more nodes than the objective has schools, and more applicants than it has students: their
   * edges cost nothing.
   */
  constructor(
    private readonly objective: Objective,
    positions: Positions,
    readonly market: Market = objective.market,
  ) {
    this.nodeCount = market.schoolCount + 1;
    this.positions = positions.slice();
    this.schoolOf = new Uint16Array(market.studentCount);
    this.costOf = new Float64Array(market.studentCount);
    this.freeSeats = market.capacity.slice();
    this.seatAll();
  }

  get applications(): Applications {
    this.index ??= indexApplications(this.market);
    return this.index;
  }

  /** An edge that is barred to a student costs Infinity. */
  get applicationCost(): Float64Array {
    this.edgeCosts ??= priceApplications(this.objective, this.applications);
    return this.edgeCosts;
  }

  private seatAll(): void {
    const { positions, schoolOf, costOf, freeSeats } = this;
    const { listStart, listSchool, tier } = this.market;
    const { byTier, byEntry, unplaced } = this.objective.costs;
    const { schoolCount } = this.objective.market;
    for (let student = 0; student < positions.length; student++) {
      const entry = listStart[student] + positions[student];
      const school = listSchool[entry];
      schoolOf[student] = school;
      freeSeats[school]--;
      if (school === schoolCount) costOf[student] = unplaced;
      else if (byEntry) costOf[student] = byEntry[entry];
      else costOf[student] = byTier[tier ? tier[entry] : positions[student]] ?? 0;
    }
  }

  /** Whether an edge moves a student, and does not only pass a seat on. */
  movesStudent(application: number): boolean {
    return this.applications.applicant[application] < this.positions.length;
  }

  /** Removes the edges of some students. */
  pin(stays: (student: number) => boolean): void {
    const { applicationCost } = this;
    const { applicant } = this.applications;
    const isPinned = this.positions.map((_, student) => Number(stays(student)));
    for (let application = 0; application < applicant.length; application++) {
      const student = applicant[application];
      if (student < isPinned.length && isPinned[student]) applicationCost[application] = Infinity;
    }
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

function priceApplications(objective: Objective, applications: Applications): Float64Array {
  const { market, costs, floor } = objective;
  const { listStart, tier } = market;
  const { byTier, byEntry, unplaced } = costs;
  const { start, applicant, position } = applications;
  const firstUnplaced = start[market.schoolCount];
  const afterUnplaced = start[market.schoolCount + 1];
  const cost = new Float64Array(position.length);
  for (let application = 0; application < position.length; application++) {
    const student = applicant[application];
    if (student >= floor.length) continue;
    const at = position[application];
    if (at > floor[student] && isBarred(objective, student, at)) cost[application] = Infinity;
    else if (application >= firstUnplaced && application < afterUnplaced)
      cost[application] = unplaced;
    else if (byEntry) cost[application] = byEntry[listStart[student] + at];
    else cost[application] = byTier[tier ? tier[listStart[student] + at] : at] ?? 0;
  }
  return cost;
}
