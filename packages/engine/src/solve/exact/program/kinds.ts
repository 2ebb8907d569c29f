import { listLength, NONE, positionOf, tierAt } from "../../../model/market.js";
import { isBarred, type Objective, ring } from "../../objective/objective.js";

/** A single student, or a set of twins. */
export type Party = readonly number[];

/** Parties that nothing tells apart. The program counts them together, which spares it trying each order of them. */
export interface Kind {
  readonly parties: Party[];
  /** Those that all of a party may get, "unplaced" included. Under priority any floor may give way, as a fault. */
  readonly schools: readonly number[];
}

/** A column that counts the parties of a kind at a school, or puts two friends there together. */
export interface Placing {
  readonly column: number;
  readonly kinds: readonly Kind[];
  readonly school: number;
}

export function findKinds(objective: Objective): Kind[] {
  const { market, wishes } = objective;
  const kinds = new Map<string, Kind>();
  for (let student = 0; student < market.studentCount; student++) {
    const party = ring(wishes.nextTwin, student);
    if (student !== Math.min(...party)) continue;
    const hasFriends = party.some((member) => wishes.nextFriend[member] !== member);
    const key = hasFriends
      ? String(student)
      : party
          .map((member) => describe(objective, member))
          .sort()
          .join("&");
    const kind = kinds.get(key) ?? { parties: [], schools: schoolsOf(objective, party) };
    kinds.set(key, kind);
    kind.parties.push(party);
  }
  return [...kinds.values()];
}

function describe(objective: Objective, student: number): string {
  const { market, floor, wishes, limits, assured, costs, priority } = objective;
  const list: string[] = [];
  for (let position = 0; position <= listLength(market, student); position++) {
    const entry = market.listStart[student] + position;
    const tier = tierAt(market, student, position);
    const place = `${market.listSchool[entry]} ${costs.byEntry?.[entry] ?? tier}`;
    list.push(priority ? `${place} ${tier} ${priority.classOf[entry]}` : place);
  }
  const group = wishes.balanceWeight > 0 ? wishes.group[student] : 0;
  return `${list.sort()}/${floor[student]}/${group}/${(priority ?? limits)?.groupOf[student]}/${assured?.[student]}`;
}

function schoolsOf(objective: Objective, party: Party): number[] {
  const { market } = objective;
  const list = market.listSchool.subarray(
    market.listStart[party[0]],
    market.listStart[party[0] + 1],
  );
  return [...list].filter(
    (school) =>
      market.capacity[school] >= party.length &&
      party.every((member) => {
        const position = positionOf(market, member, school);
        return position !== NONE && (objective.priority || !isBarred(objective, member, position));
      }),
  );
}
