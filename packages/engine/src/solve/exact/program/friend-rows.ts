// What the program needs to count the schools that a set of friends is spread over.
import { type Objective, ringsOf } from "../../objective/objective.js";
import type { Kind } from "./kinds.js";
import type { Entry, ProgramBuilder } from "./program.js";
import type { Follower } from "./school-rows.js";

/**
 * A set pays for each school that it uses, and gets one back. Where several of its parties can meet at a school, a
 * column pays for them all, and a row for each keeps it from being 0. Two single friends get a placement of both
 * together instead, which needs no rows and bounds as well.
 */
export class FriendRows {
  readonly followers: Follower[] = [];
  /** Two kinds, each of one single student. */
  readonly pairs: (readonly [Kind, Kind])[] = [];
  /** The sets, each of which gets one school back. */
  readonly setCount: number;
  /** By kind and then by school: the rows of its placement there, and how often that pays by itself. */
  private readonly placements = new Map<Kind, Map<number, { entries: Entry[]; pays: number }>>();

  constructor(objective: Objective, kinds: readonly Kind[], builder: ProgramBuilder) {
    const { wishes, nowhere } = objective;
    const kindOf = new Map(
      kinds.flatMap((kind) => kind.parties[0].map((member) => [member, kind])),
    );
    const sets = ringsOf(wishes.nextFriend);
    this.setCount = sets.length;
    for (const set of sets) {
      const members = set.map((friend) => kindOf.get(friend) as Kind);
      const isPair = set.length === 2 && members.every(({ parties }) => parties[0].length === 1);
      if (isPair) this.pairs.push([members[0], members[1]]);
      for (const school of new Set(members.flatMap(({ schools }) => schools))) {
        const listing = members.filter(({ schools }) => schools.includes(school));
        const meeting = [...new Set(listing)];
        // Each unplaced friend counts as a school of their own.
        if (school >= nowhere) for (const kind of listing) this.at(kind, school).pays++;
        else if (isPair || meeting.length === 1)
          for (const kind of meeting) this.at(kind, school).pays++;
        else {
          const rows = meeting.map((kind): Entry => {
            const row = builder.addRow(-Infinity, 0);
            this.at(kind, school).entries.push([row, 1]);
            return [row, -1];
          });
          this.followers.push({
            column: builder.addColumn(1, rows),
            cost: wishes.friendsWeight,
            valueIn: (at) => Number(set.some((friend) => at[school].includes(friend))),
          });
        }
      }
    }
  }

  of(kind: Kind, school: number): { readonly entries: readonly Entry[]; readonly pays: number } {
    return this.placements.get(kind)?.get(school) ?? { entries: [], pays: 0 };
  }

  private at(kind: Kind, school: number): { entries: Entry[]; pays: number } {
    const own = this.placements.get(kind) ?? new Map();
    this.placements.set(kind, own);
    if (!own.has(school)) own.set(school, { entries: [], pays: 0 });
    return own.get(school);
  }
}
