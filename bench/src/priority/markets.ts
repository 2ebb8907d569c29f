// Seeded markets with priority classes. `optima.csv` fits them only as long as they stay the same.
import type { Input, Priority, School, Student } from "@schoolmatch/engine";
import { Random } from "@schoolmatch/engine/private/bench";

export interface PriorityMarket {
  readonly name: string;
  /** How the classes are drawn. */
  readonly shape: string;
  readonly input: Input;
}

/** A school or a home, in a square whose side is `SIDE`. */
type Place = readonly [east: number, north: number];

interface Town {
  readonly random: Random;
  readonly classCount: number;
  readonly sites: readonly Place[];
}

/** For a student who lives there, the class at each school: 0 is the strongest, and undefined is none. */
type Classes = (town: Town, home: Place) => (number | undefined)[];

const COUNT: number = 100;
const SIDE: number = 1000;

const SHAPES: Readonly<Record<string, Classes>> = {
  zones: ({ random, classCount, sites }, home) => {
    const sibling = classCount > 2 && random.below(6) === 0 ? random.below(sites.length) : -1;
    const first = classCount > 2 ? 1 : 0;
    const distances = sites.map((site) => distance(site, home));
    return distances.map((own, school) => {
      const nearer = distances.filter((other) => other < own).length;
      // Each ring has twice the schools of the one inside it.
      const ring = 31 - Math.clz32(1 + Math.floor((nearer * 12) / (sites.length + 6)));
      return school === sibling ? 0 : Math.min(classCount - 1, first + ring);
    });
  },
  random: ({ random, classCount, sites }) => sites.map(() => random.below(classCount)),
  common: ({ random, classCount, sites }) => new Array(sites.length).fill(random.below(classCount)),
  "nearly common": ({ random, classCount, sites }) => {
    const merit = random.below(classCount);
    return sites.map(() => Math.max(0, Math.min(classCount - 1, merit + random.below(3) - 1)));
  },
  few: ({ random, classCount, sites }) => {
    const holdsAny = random.below(3) === 0;
    return sites.map(() =>
      holdsAny && random.below(2) === 0 ? random.below(classCount - 1) : undefined,
    );
  },
};

/** Each `set` gives other markets of the same kinds. In every second one, lists have ties. */
export function priorityMarkets(set: string): PriorityMarket[] {
  const shapes = Object.keys(SHAPES);
  return Array.from({ length: COUNT }, (_, index) => {
    const name = `${set}-${String(index + 1).padStart(3, "0")}`;
    const shape = shapes[index % shapes.length];
    const random = Random.fromSeed(name, "priority markets");
    return { name, shape, input: drawMarket(SHAPES[shape], index % 2 === 1, random) };
  });
}

function distance([east, north]: Place, [otherEast, otherNorth]: Place): number {
  return Math.abs(east - otherEast) + Math.abs(north - otherNorth);
}

function drawMarket(classes: Classes, hasTies: boolean, random: Random): Input {
  const between = (least: number, most: number): number => least + random.below(most - least + 1);
  const place = (): Place => [random.below(SIDE), random.below(SIDE)];
  const size = between(50, 800);
  const schoolCount = Math.max(5, Math.round(size / between(5, 30)));
  const sites = Array.from({ length: schoolCount }, place);
  const town: Town = { random, classCount: between(2, 6), sites };
  const schools = drawSchools(schoolCount, Math.ceil((size * between(90, 115)) / 100), random);
  const fame = sites.map(() => random.below(SIDE));
  // What fame, nearness and whim weigh in a student's taste.
  const [byFame, byNearness, byWhim] = [between(0, 8), between(0, 8), between(3, 10)];
  const longest = Math.min(schoolCount, between(3, 12));
  const shortest = between(2, longest);
  const percentTied = hasTies ? between(20, 70) : 0;

  const students: Student[] = [];
  const priorities: Priority[] = [];
  while (students.length < size) {
    const [id, home] = [`p${students.length}`, place()];
    const appeal = sites.map(
      (site, school) =>
        byFame * fame[school] - byNearness * distance(site, home) + byWhim * random.below(SIDE),
    );
    const list = [...sites.keys()]
      .sort((one, other) => appeal[other] - appeal[one])
      .slice(0, between(shortest, longest));
    let rank = 0;
    const ranks = list.map(() => (rank > 0 && random.below(100) < percentTied ? rank : ++rank));
    students.push({
      id,
      choices: list.map((school) => schools[school].id),
      ...(hasTies && { ranks }),
    });
    const held = classes(town, home);
    for (const school of list) {
      const own = held[school];
      if (own !== undefined)
        priorities.push({ school: schools[school].id, student: id, priority: own + 1 });
    }
  }
  return { schools, students, priorities };
}

function drawSchools(count: number, seats: number, random: Random): School[] {
  const capacities = new Array<number>(count).fill(1);
  // Each school stands in the urn as often as it is large.
  const urn = capacities.flatMap((_, school) =>
    new Array<number>(2 + random.below(6)).fill(school),
  );
  for (let seat = count; seat < seats; seat++) capacities[urn[random.below(urn.length)]]++;
  return capacities.map((capacity, school) => ({ id: `S${school}`, capacity }));
}
