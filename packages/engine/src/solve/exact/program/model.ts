import { type Positions, positionOf, schoolAt } from "../../../model/market.js";
import { type Objective, placeCost } from "../../objective/objective.js";
import { FriendRows } from "./friend-rows.js";
import { findKinds, type Kind, type Placing } from "./kinds.js";
import { priorityRows } from "./priority-rows.js";
import { type Program, ProgramBuilder } from "./program.js";
import { type Follower, SchoolRows } from "./school-rows.js";

/** What is minimised, one after the other: those below their floor, the unplaced, those beyond their top, the rest. */
export const AIMS = ["belowFloor", "unplaced", "beyondTop", "rest"] as const;
export type Aim = (typeof AIMS)[number];

/** An objective as an integer program. */
export class Model {
  /** It has no costs, and its rows that count the aims have no bounds. */
  readonly program: Program;
  readonly aimRow: Readonly<Record<Aim, number>>;
  readonly costs: Readonly<Record<Aim, Pick<Program, "cost" | "offset">>>;
  /** Those of two friends come first. */
  readonly placings: Placing[] = [];
  /** The kinds that also have placings together with a friend. */
  readonly paired: ReadonlySet<Kind>;
  readonly kindCount: number;
  private readonly followers: Follower[];

  constructor(readonly objective: Objective) {
    const { wishes, nowhere } = objective;
    const builder = new ProgramBuilder();
    const byAim = <Value>(make: (aim: Aim) => Value): Record<Aim, Value> =>
      Object.fromEntries(AIMS.map((aim) => [aim, make(aim)])) as Record<Aim, Value>;
    this.aimRow = byAim(() => builder.addRow(-Infinity, Infinity));
    const kinds = findKinds(objective);
    const kindRow = new Map(
      kinds.map((kind) => [kind, builder.addRow(kind.parties.length, kind.parties.length)]),
    );
    const schools = new SchoolRows(objective, builder);
    const friends = new FriendRows(objective, kinds, builder);
    this.followers = [...schools.followers, ...friends.followers];
    this.kindCount = kinds.length;
    this.paired = new Set(friends.pairs.flat());
    const mostColumns = this.followers.length + 2 * objective.market.listSchool.length;
    const costs = byAim(() => new Float64Array(mostColumns));
    for (const { column, cost } of this.followers) costs.rest[column] = cost;

    const place = (together: readonly Kind[], school: number): void => {
      const aims = { belowFloor: 0, unplaced: 0, beyondTop: 0, rest: 0 };
      const { entries: ofFriends, pays } = friends.of(together[0], school);
      const entries = [...ofFriends];
      for (const kind of together) {
        entries.push([kindRow.get(kind) as number, 1]);
        for (const member of kind.parties[0]) {
          this.weigh(member, school, aims);
          schools.addEntries(member, school, entries);
        }
      }
      aims.rest += wishes.friendsWeight * pays;
      for (const aim of AIMS)
        if (aim !== "rest" && aims[aim] > 0) entries.push([this.aimRow[aim], aims[aim]]);
      const column = builder.addColumn(together[0].parties.length, entries);
      for (const aim of AIMS) costs[aim][column] = aims[aim];
      this.placings.push({ column, kinds: together, school });
    };
    for (const pair of friends.pairs)
      for (const school of pair[0].schools)
        if (school < nowhere && pair[1].schools.includes(school)) place(pair, school);
    for (const kind of kinds) for (const school of kind.schools) place([kind], school);

    if (objective.priority) {
      const rows = priorityRows(objective, builder, this.placings, schools.openColumn);
      this.followers = this.followers.concat(rows);
    }

    this.program = builder.build();
    this.costs = byAim((aim) => ({
      cost: this.program.cost.map((_, column) => costs[aim][column] ?? 0),
      offset: aim === "rest" ? -wishes.friendsWeight * friends.setCount : 0,
    }));
  }

  /** The values of all columns for a possible allocation. */
  encode(positions: Positions): Float64Array {
    const { market } = this.objective;
    const schoolOf = new Int32Array(market.studentCount);
    const at = Array.from(market.capacity, (): number[] => []);
    for (let student = 0; student < market.studentCount; student++) {
      schoolOf[student] = schoolAt(market, student, positions[student]);
      at[schoolOf[student]].push(student);
    }
    const values = new Float64Array(this.program.cost.length);
    const together = new Set<Kind>();
    this.placings.forEach(({ column, kinds, school }) => {
      const count = countAt(kinds[0], school, schoolOf);
      if (count === 0 || together.has(kinds[0])) return;
      values[column] = Math.min(count, countAt(kinds[kinds.length - 1], school, schoolOf));
      if (kinds.length > 1 && values[column] > 0) for (const kind of kinds) together.add(kind);
    });
    for (const { column, valueIn } of this.followers) values[column] = valueIn(at, values);
    return values;
  }

  /** Parties of a kind are in random order already, so which of them gets which school is a draw. */
  decode(values: Float64Array): Positions {
    const { market } = this.objective;
    const positions = new Uint8Array(market.studentCount);
    const seated = new Map<Kind, number>();
    for (const { column, kinds, school } of this.placings) {
      if (values[column] === 0) continue;
      for (const kind of kinds) {
        const first = seated.get(kind) ?? 0;
        seated.set(kind, first + values[column]);
        for (const member of kind.parties.slice(first, first + values[column]).flat())
          positions[member] = positionOf(market, member, school);
      }
    }
    return positions;
  }

  /** Adds what a student's place counts for. */
  private weigh(student: number, school: number, aims: Record<Aim, number>): void {
    const { objective } = this;
    const { market, floor, costs } = objective;
    const position = positionOf(market, student, school);
    aims.belowFloor += Number(position > floor[student]);
    if (school === market.schoolCount) {
      aims.unplaced++;
      return;
    }
    const cost = placeCost(objective, student, position);
    const beyondTop = costs.beyondTop && Math.floor(cost / costs.beyondTop);
    aims.beyondTop += beyondTop;
    aims.rest += cost - beyondTop * costs.beyondTop;
  }
}

function countAt({ parties }: Kind, school: number, schoolOf: Int32Array): number {
  let count = 0;
  for (let party = 0; party < parties.length; party++)
    if (schoolOf[parties[party][0]] === school) count++;
  return count;
}
