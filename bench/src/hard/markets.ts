// Seeded markets of the shapes that are hard for evolution. `optima.csv` fits them only as long as they stay the same.
import type { AllocateOptions, Input, School, Student } from "@schoolmatch/engine";
import { Random } from "@schoolmatch/engine/private/bench";

export interface HardMarket {
  readonly name: string;
  readonly shape: string;
  readonly input: Input;
  readonly options: AllocateOptions;
}

/** The least and the most of a whole number that is drawn for each market, list or set. */
type Range = readonly [number, number];

interface Shape {
  readonly count: number;
  readonly students: Range;
  readonly studentsPerSchool: Range;
  /** All of these are percentages: the seats of the students, the students who are in a set, the minimum of the seats. */
  readonly seats: Range;
  readonly twins: Range;
  readonly friends: Range;
  readonly minimum?: Range;
  readonly listLength: Range;
  readonly friendsInSet: Range;
  readonly equalSchools?: boolean;
  options(number: number): AllocateOptions;
}

const SHAPES: Readonly<Record<string, Shape>> = {
  mixed: {
    count: 40,
    students: [100, 600],
    studentsPerSchool: [10, 30],
    seats: [100, 115],
    twins: [2, 12],
    friends: [10, 50],
    listLength: [3, 6],
    friendsInSet: [2, 4],
    options: (number) => ({ friendsWeight: 1 + (number % 3), balanceWeight: number % 2 ? 3 : 0 }),
  },
  twins: {
    count: 40,
    students: [100, 400],
    studentsPerSchool: [5, 8],
    seats: [100, 100],
    twins: [25, 65],
    friends: [0, 0],
    listLength: [2, 4],
    friendsInSet: [2, 2],
    options: (number) => ({ objective: number % 4 === 0 ? "top:2" : "rank" }),
  },
  classes: {
    count: 16,
    students: [90, 200],
    studentsPerSchool: [25, 40],
    seats: [100, 103],
    twins: [0, 4],
    friends: [60, 95],
    listLength: [8, 8],
    friendsInSet: [2, 6],
    equalSchools: true,
    options: (number) => ({ balanceWeight: 20, balanceTolerance: number % 2 ? 5 : 0 }),
  },
  minimum: {
    count: 24,
    students: [100, 600],
    studentsPerSchool: [10, 25],
    seats: [120, 170],
    twins: [0, 10],
    friends: [0, 30],
    minimum: [50, 85],
    listLength: [3, 5],
    friendsInSet: [2, 3],
    options: () => ({}),
  },
};

export function hardMarkets(): HardMarket[] {
  return Object.entries(SHAPES).flatMap(([shape, recipe]) =>
    Array.from({ length: recipe.count }, (_, index) => {
      const name = `${shape}-${index + 1}`;
      const input = drawMarket(recipe, Random.fromSeed(name, "hard markets"));
      return { name, shape, input, options: recipe.options(index + 1) };
    }),
  );
}

function drawMarket(shape: Shape, random: Random): Input {
  const between = ([least, most]: Range): number => least + random.below(most - least + 1);
  const size = between(shape.students);
  const schoolCount = Math.max(3, Math.round(size / between(shape.studentsPerSchool)));
  const seats = Math.ceil((size * between(shape.seats)) / 100);
  const capacities = new Array<number>(schoolCount).fill(0);
  const weights = capacities.map(() => (shape.equalSchools ? 1 : between([4, 12])));
  for (let seat = 0; seat < seats; seat++) {
    const fill = capacities.map((capacity, school) => (capacity + 1) / weights[school]);
    capacities[fill.indexOf(Math.min(...fill))]++;
  }
  const minimum = shape.minimum && between(shape.minimum);
  const schools = capacities.map(
    (capacity, school): School => ({
      id: `S${school}`,
      capacity,
      ...(minimum && { minimum: Math.floor((capacity * minimum) / 100) }),
    }),
  );

  // Each school stands in the urn as often as it is popular.
  const urn = schools.flatMap(({ id }) => new Array<string>(between([1, 6])).fill(id));
  const drawList = (first?: string): string[] => {
    const list = new Set(first ? [first] : []);
    const length = Math.min(schoolCount, between(shape.listLength));
    while (list.size < length) list.add(urn[random.below(urn.length)]);
    return [...list];
  };
  const students: Student[] = [];
  const add = (choices: string[], wish: Pick<Student, "twins" | "friends"> = {}): void => {
    students.push({
      id: `p${students.length}`,
      choices,
      group: "aabbccd"[random.below(7)],
      ...wish,
    });
  };
  const withTwins = (size * between(shape.twins)) / 100;
  const withWish = withTwins + (size * between(shape.friends)) / 100;
  while (students.length < withTwins - 1) {
    const [choices, twins] = [drawList(), `T${students.length}`];
    for (let twin = random.below(5) === 0 ? 3 : 2; twin > 0; twin--) add([...choices], { twins });
  }
  while (students.length < Math.min(withWish - 1, size - shape.friendsInSet[1])) {
    const [[favourite], friends] = [drawList(), `F${students.length}`];
    for (let friend = between(shape.friendsInSet); friend > 0; friend--)
      add(drawList(random.below(2) === 0 ? favourite : undefined), { friends });
  }
  while (students.length < size) add(drawList());
  return { schools, students };
}
