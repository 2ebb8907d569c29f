// The places that each student may get in an update, as a market of their own for the flow.
import type { Random } from "../../base/random.js";
import { type Market, NONE, type Positions } from "../../model/market.js";
import type { Reserve } from "../../model/rules.js";
import { ExchangeSearch } from "../../solve/exact/exchange-search.js";
import { createGraph } from "../../solve/exact/linked-graph.js";
import { solveGraph } from "../../solve/exact/min-cost-flow.js";
import type { SchoolGraph } from "../../solve/exact/school-graph.js";
import { withDecided } from "../../solve/objective/limits.js";
import type { Objective } from "../../solve/objective/objective.js";
import type { Published } from "./published.js";

/** The position of an entry that takes a student's seat away. */
export const EVICTED = 255;

/** What a search has decided. */
export interface Branch {
  /** By entry. */
  readonly barred: Uint8Array;
  /** By school with a minimum, whether it opens. */
  readonly opens: ReadonlyMap<number, boolean>;
  readonly quotas: readonly Reserve[];
}

export interface Flowed {
  readonly positions: Positions;
  /** By school. */
  readonly prices: Float64Array;
}

/** An entry is one place for one student. Students stand in random order, so that the flow favours no id. */
export class Alternatives {
  /** By entry. */
  readonly student: Int32Array;
  readonly position: Uint8Array;
  readonly school: Uint16Array;
  private readonly order: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly start: Int32Array;
  private readonly objective: Objective;

  /** With `mayEvict`, everyone has one more entry. */
  constructor(
    published: Published,
    goal: Objective,
    readonly capacity: Int32Array,
    random: Random,
    mayEvict: boolean = false,
  ) {
    const { market, rules } = published.problem;
    this.order = random.permutation(market.studentCount);
    this.slotOf = new Int32Array(market.studentCount);
    this.start = new Int32Array(market.studentCount + 1);
    const [students, positions]: number[][] = [[], []];
    this.order.forEach((student, slot) => {
      const first = published.keeps(student) ? published.stays[student] : 0;
      const end = published.keeps(student) ? first + 1 : published.ends[student];
      for (let position = first; position < end; position++) positions.push(position);
      if (mayEvict) positions.push(EVICTED);
      while (students.length < positions.length) students.push(student);
      this.slotOf[student] = slot;
      this.start[slot + 1] = positions.length;
    });
    this.student = Int32Array.from(students);
    this.position = Uint8Array.from(positions);
    this.school = Uint16Array.from(positions, (position, entry) =>
      position === EVICTED ? market.schoolCount : published.schoolAt(students[entry], position),
    );
    const { studentCount, schoolCount, longestList } = market;
    const lists = { listStart: this.start, listSchool: this.school };
    const own: Market = { studentCount, schoolCount, longestList, capacity, ...lists };
    const minimum = rules?.minimum ?? new Int32Array(capacity.length);
    this.objective = {
      ...goal,
      market: own,
      floor: new Uint8Array(studentCount).fill(EVICTED),
      // Also without limits, since that graph has no free seat: every exchange in it is a cycle.
      limits: {
        institutionOf: rules?.institutionOf ?? new Int32Array(capacity.length).fill(NONE),
        institutionSeats: Int32Array.from(rules?.institutions ?? [], ({ seats }) => seats),
        minimum,
        open: Uint8Array.from(minimum, (least) => Number(least === 0)),
        quotas: [],
        groupOf: this.order.map((student) => rules?.groupOf[student] ?? NONE),
      },
    };
  }

  root(): Branch {
    return { barred: new Uint8Array(this.student.length), opens: new Map(), quotas: [] };
  }

  entriesOf(student: number): number[] {
    const slot = this.slotOf[student];
    const entries: number[] = [];
    for (let entry = this.start[slot]; entry < this.start[slot + 1]; entry++) entries.push(entry);
    return entries;
  }

  /** A student's entries are their positions in a row. */
  entryAt(student: number, position: number): number {
    const first = this.start[this.slotOf[student]];
    return first + position - this.position[first];
  }

  byEntry(value: (student: number, position: number) => number): Float64Array {
    return Float64Array.from(this.student, (student, entry) =>
      value(student, this.position[entry]),
    );
  }

  /**
   * The allocation of a branch with the least `costs`, and among those with the least `tieBreak`. Any optimum uses
   * only edges that cost nothing at the prices of one (complementary slackness), so the second search keeps to those.
   */
  flow(branch: Branch, costs: Float64Array, tieBreak?: Float64Array): Flowed | undefined {
    const cheapest = new Uint8Array(this.order.length);
    for (let slot = 0; slot < cheapest.length; slot++) {
      let best = NONE;
      for (let entry = this.start[slot]; entry < this.start[slot + 1]; entry++)
        if (!branch.barred[entry] && (best === NONE || costs[entry] < costs[best])) best = entry;
      if (best === NONE) return undefined;
      cheapest[slot] = best - this.start[slot];
    }
    const graph = this.graphAt(branch, cheapest, costs);
    const prices = solveGraph(graph, this.objective.costs.step)?.prices;
    if (!prices) return undefined;
    if (tieBreak) {
      const isDear = graph.applicationCost.map((_, edge) =>
        Number(
          graph.loss(edge) + prices[graph.schoolApplied(edge)] > prices[graph.schoolLeft(edge)],
        ),
      );
      this.price(graph, tieBreak, (edge) => isDear[edge] === 1);
      const search = new ExchangeSearch(graph, {});
      while (search.improve());
    }
    return { positions: this.positionsIn(graph), prices };
  }

  /** The graph of an allocation that fits the branch. */
  graphOf(branch: Branch, positions: Positions, costs: Float64Array): SchoolGraph {
    const places = Uint8Array.from(
      this.order,
      (student, slot) => this.entryAt(student, positions[student]) - this.start[slot],
    );
    return this.graphAt(branch, places, costs);
  }

  /** Of an edge that moves a student. */
  entryOf({ applications }: SchoolGraph, edge: number): number {
    return this.start[applications.applicant[edge]] + applications.position[edge];
  }

  private graphAt(
    { barred, opens, quotas }: Branch,
    places: Uint8Array,
    costs: Float64Array,
  ): SchoolGraph {
    const { objective } = this;
    const limits = objective.limits && { ...objective.limits, quotas };
    const graph = createGraph(withDecided({ ...objective, limits }, opens), places);
    this.price(
      graph,
      costs,
      (edge) => graph.movesStudent(edge) && barred[this.entryOf(graph, edge)] === 1,
    );
    return graph;
  }

  private price(
    graph: SchoolGraph,
    costs: Float64Array,
    isBarred: (edge: number) => boolean,
  ): void {
    const { applicationCost, costOf, positions } = graph;
    for (let edge = 0; edge < applicationCost.length; edge++) {
      const cost = graph.movesStudent(edge) ? costs[this.entryOf(graph, edge)] : 0;
      applicationCost[edge] = isBarred(edge) ? Infinity : cost;
    }
    for (let slot = 0; slot < positions.length; slot++)
      costOf[slot] = costs[this.start[slot] + positions[slot]];
  }

  private positionsIn({ positions: places }: SchoolGraph): Positions {
    const positions = new Uint8Array(places.length);
    for (let slot = 0; slot < places.length; slot++)
      positions[this.order[slot]] = this.position[this.start[slot] + places[slot]];
    return positions;
  }
}
