// The widget's chances, against the whole engine running Amsterdam's procedure with the child in it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  byInstitution,
  checkedDemand,
  drawOpenings,
  listOdds,
  readCsvDemand,
} from "../src/entries/light/index.js";
import { chancesAsFirst, numbersWon } from "../src/entries/light/list-odds.js";
import { openingsOf } from "../src/entries/light/openings.js";
import { splitCsv } from "../src/files/sheets/split-csv.js";
import { readDemand } from "../src/formats.js";
import { chances } from "../src/index.js";
import { buildProblem } from "../src/model/problem.js";
import { Runner } from "../src/solve/runner/runner.js";

const ROWS = [0, 1, 2, 3, 4];
const applications = (minLength) =>
  fc.record({ list: fc.shuffledSubarray(ROWS, { minLength }), hasPriority: fc.boolean() });
/** Crowded, so that priority runs out of seats and the guarantee has work. The others are in lottery order. */
const towns = fc.record({
  schools: fc.tuple(
    ...ROWS.map((row) =>
      fc.record({
        id: fc.constant(`S${row}`),
        capacity: fc.integer({ min: 0, max: 3 }),
        institution: fc.constantFrom(undefined, undefined, "X", "Y"),
      }),
    ),
  ),
  others: fc.array(applications(0), { maxLength: 18, size: "max" }),
  needed: fc.integer({ min: 1, max: 4 }),
  extraSeats: fc.constantFrom(0, 25, 50, 100),
});

const isComplete = (town, list) => byInstitution(town, list).length >= town.needed;

function openingsIn(town) {
  const seats = town.schools.map(({ capacity }) => capacity);
  return openingsOf(
    seats,
    seats.map((count) => Math.round((count * town.extraSeats) / 100)),
    {
      firstChoice: Int32Array.from(town.others, ({ list }) => list[0] ?? -1),
      withPriority: town.others.flatMap(({ hasPriority }, turn) => (hasPriority ? [turn] : [])),
      listOf: (turn) => town.others[turn].list,
      isComplete: (_, list) => isComplete(town, list),
    },
  );
}

/** By lottery number, the row of the school that the whole engine gives the child. */
function simulated({ schools, others, needed, extraSeats }, child) {
  return Array.from({ length: others.length + 1 }, (_, turn) => {
    const students = others.toSpliced(turn, 0, child).map(({ list, hasPriority }, number) => ({
      id: `c${number}`,
      choices: list.map((row) => `S${row}`),
      priority: hasPriority && list.length > 0 ? `S${list[0]}` : undefined,
      lottery: number + 1,
    }));
    const problem = buildProblem({ schools, students });
    const settings = { method: "amsterdam", backend: "ts", seed: "1", completeList: needed };
    const { positions } = new Runner(problem).solveNow({ ...settings, extraSeats });
    return child.list[positions[problem.inputOrder[turn]]];
  });
}

const count = (rows, row) => rows.filter((one) => one === row).length;

test("one draw without the child tells exactly how many lottery numbers win each school", () => {
  const helped = { guarantee: 0, priority: 0 };
  fc.assert(
    fc.property(towns, applications(1), (town, child) => {
      const application = { ...child, isComplete: isComplete(town, child.list) };
      const won = (change) => numbersWon(openingsIn(town), { ...application, ...change });
      const truth = simulated(town, child);
      expect(won()).toEqual(child.list.map((row) => count(truth, row)));
      helped.guarantee += Number(`${won({ isComplete: false })}` !== `${won()}`);
      helped.priority += Number(`${won({ hasPriority: false })}` !== `${won()}`);
    }),
    { numRuns: 500, seed: 1 },
  );
  expect(Math.min(helped.guarantee, helped.priority)).toBeGreaterThan(25);
});

describe("what the widget tells a parent", () => {
  test("no other order of the same schools ever gives a better school, unless it gains a priority", () =>
    fc.assert(
      fc.property(
        towns,
        applications(2),
        fc.shuffledSubarray(ROWS, { minLength: 5 }),
        (town, honest, shuffled) => {
          const list = shuffled.filter((row) => honest.list.includes(row));
          const hasPriority = honest.hasPriority && list[0] === honest.list[0];
          const rankOf = (row) => (row === undefined ? ROWS.length : honest.list.indexOf(row));
          const [truthful, other] = [honest, { list, hasPriority }].map((child) =>
            simulated(town, child).map(rankOf),
          );
          expect(other.filter((rank, number) => rank < truthful[number])).toEqual([]);
        },
      ),
      { numRuns: 200, seed: 1 },
    ));

  const town = {
    schools: [1, 1, 9].map((capacity, row) => ({ id: `S${row}`, capacity })),
    others: [0, 1].map((row) => ({ list: [row], hasPriority: false })),
    needed: 2,
    extraSeats: 100,
  };

  test("priority at a lower choice can make another order worth it", () => {
    const short = { ...town, needed: 3 };
    expect(simulated(short, { list: [0, 1], hasPriority: false })).toEqual([0, 1, undefined]);
    expect(simulated(short, { list: [1, 0], hasPriority: true })).toEqual([1, 1, 1]);
  });

  test("which schools are listed matters: a safe one can cost an extra seat at a better one", () => {
    expect(simulated(town, { list: [0, 1], hasPriority: false }).at(-1)).toBe(0);
    expect(simulated(town, { list: [0, 1, 2], hasPriority: false }).at(-1)).toBe(2);
  });

  test("any schools that complete a list at its end leave at most the promised chance of no place", () =>
    fc.assert(
      fc.property(towns, applications(1), (town, child) => {
        const list = [...child.list];
        for (const row of ROWS) if (!isComplete(town, list) && !list.includes(row)) list.push(row);
        fc.pre(isComplete(town, list));
        const won = numbersWon(openingsIn(town), { ...child, isComplete: true });
        expect(count(simulated(town, { ...child, list }), undefined)).toBeLessThanOrEqual(
          won.reduce((left, numbers) => left - numbers, town.others.length + 1),
        );
      }),
      { numRuns: 150, seed: 1 },
    ));
});

describe("on drawn cohorts", () => {
  const school = (id, institution, capacity, firstChoices, levels) => ({
    id,
    institution,
    capacity,
    levels,
    firstChoices,
    secondChoices: firstChoices,
    thirdChoices: 30,
  });
  const demand = checkedDemand({
    schools: [
      school("A", "X", 20, 70, ["vwo"]),
      school("B", "X", 25, 45),
      school("C", "Y", 30, 45),
      school("D", "Z", 30, 30),
      school("E", "W", 90, 10),
    ],
    levels: [
      { level: "vwo", students: 140, listLength: 3 },
      { level: "havo", students: 60, listLength: 2 },
      { level: "none", students: 5, listLength: 0 },
    ],
  });
  const options = { runs: 1000, extraSeats: 10, seed: "1" };
  const draws = [...drawOpenings(demand, options)];

  test.each([
    ["short", "AC", false, undefined],
    ["complete", "ACD", true, undefined],
    ["doubled", "ABC", false, undefined],
    ["priority first", "AC", false, "A"],
    ["priority second", "ACD", true, "C"],
  ])("a %s list has the chances of the full simulation", async (_, ids, isComplete, priorityAt) => {
    const list = [...ids].map((id) => "ABCDE".indexOf(id));
    const fast = listOdds(demand, draws, { list, isComplete, hasPriority: priorityAt === ids[0] });
    // Each study has only 20 cohorts, so several are taken together.
    const studies = [];
    for (let seed = 0; seed < 8; seed++) {
      const child = { list: [...ids], level: "vwo", priorityAt };
      const full = await chances({ demand }, { ...options, ...child, runs: 1000, seed });
      studies.push([...full.schools.map(({ chance }) => chance.mean), full.none.mean]);
    }
    [...fast.schools, fast.none].forEach(({ mean, low, high }, position) => {
      const full = studies.reduce((sum, study) => sum + study[position], 0) / studies.length;
      expect(Math.abs(mean - full)).toBeLessThan(0.025);
      expect(Math.max(high - mean, mean - low)).toBeLessThan(0.01);
    });
    const placed = fast.schools.reduce((sum, { mean }) => sum + mean, 0);
    expect([fast.top3.mean, 1 - fast.none.mean]).toEqual([
      expect.closeTo(placed, 9),
      expect.closeTo(placed, 9),
    ]);
  });

  test.each([true, false])(
    "a school's chance as first choice is that of the list with it moved up",
    (isComplete) => {
      const list = [3, 0, 2, 1];
      const movedUp = list.map((row) => {
        const moved = { list: [...new Set([row, ...list])], hasPriority: row === 2, isComplete };
        return expect.closeTo(listOdds(demand, draws, moved).schools[0].mean, 9);
      });
      expect(chancesAsFirst(demand, draws, { list, isComplete }, 2)).toEqual(movedUp);
    },
  );

  test("about 95 in 100 intervals hold the figure of many more draws", () => {
    const application = { list: [2, 3], hasPriority: false, isComplete: false };
    const many = [...drawOpenings(demand, { ...options, runs: 10_000, seed: "2" })];
    const { mean } = listOdds(demand, many, application).none;
    const held = Array.from({ length: 100 }, (_, part) =>
      listOdds(demand, many.slice(100 * part, 100 * part + 100), application),
    ).filter(({ none }) => none.low <= mean && mean <= none.high);
    expect(held.length).toBeGreaterThanOrEqual(90);
  });

  test("a seed gives the same draws, and one draw claims nothing", () => {
    const [first, ...others] = drawOpenings(demand, { ...options, runs: 1 });
    expect([first, others]).toEqual([draws[0], []]);
    expect(listOdds(demand, [first], { list: [0] }).none).toMatchObject({ low: 0, high: 1 });
  });

  test("bad options and a city that is too large are refused", () => {
    expect(() => [...drawOpenings(demand, { ...options, runs: "many" })]).toThrow(/^runs: /);
    const levels = demand.levels.map((row) => ({ ...row, students: 1_000_000 }));
    expect(() => checkedDemand({ ...demand, levels })).toThrow("There are 3,000,000 students.");
    const schools = [{ ...demand.schools[1], name: 7 }];
    expect(() => checkedDemand({ ...demand, schools })).toThrow("The name is 7.");
    const ruled = [{ ...demand.schools[1], minimum: 2 }];
    expect(() => checkedDemand({ ...demand, schools: ruled })).toThrow('cannot keep "minimum"');
  });
});

test.each([
  ["school,name", "a,De Linde", "a"],
  ["Naam,school", "De Linde,a", "a"],
  ["name", "De Linde", "De Linde"],
])("a demand table with %s is read without a warning", async (header, cells, expected) => {
  const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
  const { demand, warnings } = await readDemand({
    demand: file(
      "demand.csv",
      `${header},capacity,first_choices,second_choices,third_choices\n${cells},5,5,5,5\n`,
    ),
    levels: file("levels.csv", "level,students,list_length\nvwo,5,1\n"),
  });
  expect([demand.schools[0].id, warnings]).toEqual([expected, []]);
});

describe.each([
  [
    "the command",
    async (demand, levels) => {
      const file = ({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) });
      return (await readDemand({ demand: file(demand), levels: file(levels) })).demand;
    },
  ],
  ["the widget", async (demand, levels) => readCsvDemand(demand, levels, splitCsv)],
])("the tables of %s", (_, read) => {
  const readRows = (rows) =>
    read(
      {
        name: "d.csv",
        text: `school;capacity;first_choices;second_choices;third_choices\n${rows}`,
      },
      { name: "l.csv", text: "level;students;list_length\nvwo;2.407;3" },
    );

  test("may group the thousands of a count, unless that can be read in two ways", async () => {
    expect(await readRows("A;1.200;1 100;1,050;7")).toMatchObject({
      schools: [{ capacity: 1200, firstChoices: 1100, secondChoices: 1050, thirdChoices: 7 }],
      levels: [{ students: 2407 }],
    });
    await expect(readRows("A;2.000;1;1;1")).rejects.toThrow('"2.000" could mean 2000 or 2.');
  });

  test("may not have a row of sums, whatever it is called", async () => {
    const rows = "A;1;2;3;4\nB;2;3;4;5\nC;3;4;5;6\n";
    await expect(readRows(`${rows}Stad;6;9;12;15`)).rejects.toThrow('row 5: The row "Stad" looks');
    expect((await readRows(`${rows}Stad;6;8;12;15`)).schools).toHaveLength(4);
  });
});
