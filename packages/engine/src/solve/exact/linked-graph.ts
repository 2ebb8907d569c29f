import { type Market, NONE, type Positions } from "../../model/market.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import type { Objective, SeatLimits } from "../objective/objective.js";
import { SchoolGraph } from "./school-graph.js";

/**
 * The minimum of a school that may still close, and its quotas, do not count in it. With `prices`, by node, a link
 * is full if the node above is the cheaper, and empty if it is the dearer, as a flow needs.
 */
export function createGraph(
  objective: Objective,
  positions: Positions,
  prices?: Float64Array,
): SchoolGraph {
  return objective.limits
    ? new LinkedGraph(objective, positions, layOut(objective.market, objective.limits), prices)
    : new SchoolGraph(objective, positions);
}

/** A node passes up to `room` students on to the node above it. */
interface Link {
  readonly below: number;
  readonly above: number;
  readonly room: number;
}

interface Network {
  /** Its schools are the nodes. After the students come two applicants for each link: up, and down. */
  readonly market: Market;
  /** A link comes before the one that leaves the node above it. */
  readonly links: readonly Link[];
}

/**
 * The school graph with limits over several schools, and with seats that must be filled.
 *
 *   quota ──▶ school ──▶ institution ──▶ pool
 *
 * A node's own seats are those that must be filled. It passes further students on, as far as its limit lets
 * it, and the pool has a seat for each student who is left. So there are as many seats as students, and once
 * no node overflows, every limit holds. The nodes are the schools, the institutions, the quotas and the pool.
 *
 * To the searches, each direction of a link is an applicant who moves at no cost. They sit at its start while it
 * has room, and otherwise at its end, where their edge leads nowhere.
 */
class LinkedGraph extends SchoolGraph {
  private readonly links: readonly Link[];
  private readonly passed: Int32Array;

  constructor(
    objective: Objective,
    positions: Positions,
    { market, links }: Network,
    prices?: Float64Array,
  ) {
    super(objective, positions, market);
    this.links = links;
    this.passed = new Int32Array(links.length);
    links.forEach(({ below, above, room }, link) => {
      const saving = prices ? prices[below] - prices[above] : 0;
      const wanted = saving === 0 ? -this.freeSeats[below] : saving * Infinity;
      this.pass(link, Math.max(0, Math.min(room, wanted)));
    });
  }

  override place(applicant: number, position: number, cost: number): void {
    const index = applicant - this.positions.length;
    if (index < 0) super.place(applicant, position, cost);
    else this.pass(index >> 1, index % 2 === 0 ? 1 : -1);
  }

  private pass(link: number, students: number): void {
    const { below, above, room } = this.links[link];
    const up = this.positions.length + 2 * link;
    this.passed[link] += students;
    this.freeSeats[below] += students;
    this.freeSeats[above] -= students;
    this.schoolOf[up] = this.passed[link] < room ? below : above;
    this.schoolOf[up + 1] = this.passed[link] > 0 ? above : below;
  }
}

export function quotaNode(
  { schoolCount }: Market,
  { institutionSeats }: SeatLimits,
  quota: number,
): number {
  return schoolCount + 1 + institutionSeats.length + quota;
}

function layOut(market: Market, limits: SeatLimits): Network {
  const { studentCount, schoolCount, capacity } = market;
  const { institutionOf, institutionSeats, minimum, open, quotas } = limits;
  const firstInstitution = schoolCount + 1;
  const firstQuota = quotaNode(market, limits, 0);
  const pool = firstQuota + quotas.length;

  const seats = new Int32Array(pool + 1);
  // By node, the seats that must be filled there and below.
  const required = new Int32Array(pool + 1);
  const links: Link[] = [];
  const link = (below: number, above: number, least: number, most: number): void => {
    seats[below] = Math.max(0, least - required[below]);
    required[below] += seats[below];
    required[above] += required[below];
    links.push({ below, above, room: most - required[below] });
  };
  quotas.forEach(({ school, seats: least }, index) => {
    link(firstQuota + index, school, open[school] ? least : 0, studentCount + 1);
  });
  capacity.forEach((most, school) => {
    const above = institutionOf[school] === NONE ? pool : firstInstitution + institutionOf[school];
    link(school, above, open[school] ? minimum[school] : 0, most);
  });
  institutionSeats.forEach((most, institution) => {
    link(firstInstitution + institution, pool, 0, most);
  });
  // Where more seats must be filled than a limit allows, the pool overflows for good.
  seats[pool] = links.some(({ room }) => room < 0) ? -1 : studentCount - required[pool];

  const entries = market.listSchool.length;
  const listSchool = new Uint16Array(entries + 2 * links.length);
  listSchool.set(market.listSchool);
  if (quotas.length > 0) {
    reserveByEntry(market, quotas, limits.groupOf).forEach((quota, entry) => {
      if (quota !== NONE) listSchool[entry] = firstQuota + quota;
    });
  }
  const listStart = new Int32Array(studentCount + 2 * links.length + 1);
  listStart.set(market.listStart);
  for (let index = 0; index < 2 * links.length; index++) {
    listSchool[entries + index] =
      index % 2 === 0 ? links[index >> 1].above : links[index >> 1].below;
    listStart[studentCount + index + 1] = entries + index + 1;
  }
  const size = { studentCount: listStart.length - 1, schoolCount: pool };
  return { market: { ...market, ...size, capacity: seats, listStart, listSchool }, links };
}
