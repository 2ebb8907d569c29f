import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { linesOf, readJson, readText } from "../support/folders.js";

export const TOWN = "--schools schools.csv --students students.csv";
export const RANKED_TOWN = `${TOWN} --priorities priorities.csv`;
export const LOTTERY_TOWN = "--schools schools.csv --students students-lottery.csv";
export const DEMAND = "--demand demand.csv --levels levels.csv";

const DEMAND_CSV = `school,institution,capacity,levels,first_choices,second_choices,third_choices
Canal,Canal,9,havo|vwo,22,10,6
Dune,Dune,10,havo|vwo,14,16,8
Harbour havo,Harbour,7,havo,6,8,6
Harbour vwo,Harbour,7,vwo,8,8,6
Mill,Mill,12,havo|vwo,7,12,16
Polder,Polder,16,havo|vwo,3,6,18
`;
const LEVELS_CSV = "level,students,list_length\nhavo,30,3\nvwo,30,3\n";
/** Shares no factor with the number of students, so its multiples give each a number of their own. */
const LOTTERY_STEP = 37;

/**
 * Writes a crowded town of 60 students with twins, friends, groups and priorities, in several forms.
 * @param {import("../support/build.js").Build} build
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function writeInputs(build, folder) {
  /** @type {(name: string, lines: string[]) => void} */
  const write = (name, lines) => writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  write("demand.csv", linesOf(DEMAND_CSV));
  write("levels.csv", linesOf(LEVELS_CSV));
  const wishes = "--twins 0.1 --friends 0.3 --groups a=1,b=2 --priority-share 0.1";
  await build.print(`generate --out . ${DEMAND} ${wishes} --seed town`, folder);

  const [header, ...rows] = linesOf(readText(folder, "students.csv").replace("\uFEFF", ""));
  write("students-lottery.csv", [
    `${header},lottery`,
    ...rows.map((row, index) => `${row},${((index * LOTTERY_STEP) % rows.length) + 1}`),
  ]);
  write("students-untidy.csv", [
    `${header.replace("student", "Code").replace("choice1", "Wish A")},choice4,Name`,
    ...rows.map((row, index) => `${row},${index % 20 === 0 ? "Closed" : ""},Pupil ${index}`),
  ]);

  const { readInput } = await build.library();
  const [schools, students] = ["schools.csv", "students.csv"].map((name) => ({
    name,
    bytes: Buffer.from(readText(folder, name)),
  }));
  /** @type {{ input: { students: { id: string, choices: string[] }[] } }} */
  const { input } = await readInput({ schools, students });
  const priorities = input.students.flatMap(({ id, choices }, index) =>
    choices.map((school, rank) => ({ school, student: id, priority: (index * (rank + 5)) % 11 })),
  );
  write("priorities.csv", [
    "school,student,priority",
    ...priorities.map((row) => Object.values(row).join()),
  ]);
  write("input.json", [
    JSON.stringify({ version: 1, ...input, priorities }, (key, value) =>
      key === "origin" ? undefined : value,
    ),
  ]);

  // An allocation that leaves an audit something of every kind to find.
  await build.print(`allocate ${TOWN} --method da-mtb --seed poor --out draw.json`, folder);
  /** @type {{ allocation: { student: string, school: string | null }[] }} */
  const { allocation } = readJson(folder, "draw.json");
  rmSync(join(folder, "draw.json"));
  const free = new Map(linesOf(DEMAND_CSV).map((row) => [row.split(",")[0], +row.split(",")[2]]));
  write("poor.csv", [
    "student,school",
    ...input.students.map(({ id, choices }, index) => {
      const order = index % 3 === 0 ? choices.toReversed() : [allocation[index].school, ...choices];
      const school = order.find((name) => name && index % 10 !== 9 && free.get(name)) ?? "";
      free.set(school, (free.get(school) ?? 1) - 1);
      return `${id},${school}`;
    }),
  ]);
}
