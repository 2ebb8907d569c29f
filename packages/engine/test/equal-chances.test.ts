import { expect, test } from "vitest";
import { allocate } from "../src/index.js";
import { inputOf } from "./support/markets.js";
import { solveByBruteForce } from "./support/priority-checks.js";
import { ruledScore } from "./support/rule-truth.js";

const SEEDS = 600;

/** Students with one list. The first of them form sets of twins of these sizes. */
function equals(schools, count, sizes, list = Object.keys(schools).join(" ")) {
  const labels = sizes.flatMap((size, set) => Array(size).fill(`t${set}`));
  return inputOf(
    schools,
    Object.fromEntries(
      Array.from({ length: count }, (_, number) => [`p${number}`, { list, twins: labels[number] }]),
    ),
  );
}

async function expectChance(input, school, chance, options = {}) {
  const best = input.students.length <= 8 && ruledScore(input, solveByBruteForce(input, {}));
  let hits = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { allocation, summary } = await allocate(input, { seed, ...options });
    if (best) expect([summary.unplaced, summary.rankSum]).toEqual(best);
    else expect(summary.provenOptimal).toBe(true);
    hits += Number(allocation[0].school === school);
  }
  const deviation = Math.sqrt((chance * (1 - chance)) / SEEDS);
  expect(Math.abs(hits / SEEDS - chance)).toBeLessThan(3.5 * deviation);
}

test.each([
  ["twins beside two singles", equals({ A: 2, B: 2 }, 4, [2]), "A", 2 / 4],
  ["triplets among eight", equals({ A: 4, B: 4 }, 8, [3]), "A", 4 / 8],
  ["triplets who would fill the school", equals({ A: 3, B: 5 }, 8, [3]), "A", 3 / 8],
  ["twins where seats are few", equals({ A: 3, B: 13 }, 16, [2]), "A", 3 / 16],
  ["twins where some get no seat", equals({ A: 2 }, 5, [2]), "A", 2 / 5],
  [
    "twins beside triplets, at their third school",
    equals({ A: 4, B: 5, C: 6 }, 15, [2, 3]),
    "C",
    6 / 15,
  ],
  ["twins among other twins", equals({ A: 2, B: 4 }, 6, [2, 2, 2]), "A", 2 / 6],
])("%s have the chance of any student", (_, input, school, chance) =>
  expectChance(input, school, chance),
);

test("that holds without the polish, from a lottery, and under another objective", () =>
  expectChance(equals({ A: 2, B: 2 }, 4, [2]), "A", 0.5, {
    polish: false,
    start: "da-stb",
    objective: "squared",
  }));

test("twins who save 2 each, against singles who save 1 and 3, win half the time", () => {
  const twin = { list: "A X B", twins: "t" };
  const students = { t1: twin, t2: twin, x: "A B", y: "A X Y B" };
  // No bound stops this search, so it would run until it stalls.
  return expectChance(inputOf({ A: 2, B: 2, X: 0, Y: 0 }, students), "A", 0.5, { generations: 5 });
});

/** The equal students are of the middle class at A. One more student is stronger there, and one weaker. */
function inMiddleClass({ schools, students }) {
  const others = ["strong", "weak"].map((id) => ({ id, choices: students[0].choices }));
  const rowOf = (student, priority) => ({ school: "A", student, priority });
  return {
    schools,
    students: [...students, ...others],
    priorities: [rowOf("strong", 1), ...students.map(({ id }) => rowOf(id, 2))],
  };
}

test.each([
  ["genetic", "single students", equals({ A: 2, B: 3 }, 3, []), 1 / 3],
  ["optimal", "single students", equals({ A: 2, B: 3 }, 3, []), 1 / 3],
  ["genetic", "twins beside two singles", equals({ A: 3, B: 3 }, 4, [2]), 2 / 4],
  ["genetic", "twins where some get no seat", equals({ A: 3 }, 5, [2]), 2 / 5],
  ["genetic", "triplets among six", equals({ A: 4, B: 4 }, 6, [3]), 3 / 6],
])("under %s, %s share the seats that are left for their class", (method, _, input, chance) =>
  expectChance(inMiddleClass(input), "A", chance, { method }),
);

test.each(["genetic", "optimal"])(
  "under %s, two equally good cut-offs favour neither school",
  (method) => {
    // The one seat at C frees a seat at A for x, or one at B for y.
    const students = {
      x: "A",
      y: "B",
      a: { list: "A C", ranks: [1, 1], priority: "A" },
      b: { list: "B C", ranks: [1, 1], priority: "B" },
    };
    return expectChance(inputOf({ A: 1, B: 1, C: 1 }, students), "A", 0.5, { method });
  },
);

test("a student's priority is not drawn away", async () => {
  const { schools, students } = equals({ A: 2, B: 2 }, 4, [2]);
  const input = { schools, students: students.with(2, { ...students[2], priority: "A" }) };
  for (let seed = 0; seed < 30; seed++)
    expect((await allocate(input, { seed })).allocation[2].school).toBe("A");
});
