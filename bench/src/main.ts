// `npm run bench -- jobs rivals` runs those sections. Without names it runs all but the slowest.
// `jobs:allocate,chances` runs only the rows of that section whose names begin so.
import { cpus } from "node:os";
import { methodTimes, paperTable } from "./basics.js";
import { ownFitness, starts } from "./choices.js";
import { describeCity } from "./cities.js";
import { budget, hard, hardOptima } from "./hard/sections.js";
import { jobs, million, threads } from "./jobs/sections.js";
import { kernels } from "./kernels.js";
import { operators } from "./operators.js";
import { priorityCities } from "./priority/cities.js";
import { priorityRival, prioritySettings } from "./priority/race.js";
import { priority, priorityOptima } from "./priority/sections.js";
import { rivals } from "./rivals/to-the-optimum.js";
import { friendsRivals, friendsSettings } from "./rivals/with-friends.js";
import { rules } from "./rules.js";
import { seats } from "./seats.js";
import { updates } from "./update.js";
import { widget } from "./widget.js";

const SECTIONS: Readonly<Record<string, (rows: readonly string[]) => Promise<string>>> = {
  jobs,
  threads,
  kernels,
  methods: methodTimes,
  paper: paperTable,
  rivals,
  friends: friendsRivals,
  operators,
  starts,
  rules,
  hard,
  budget,
  priority,
  "priority-cities": priorityCities,
  updates,
  seats,
  widget,
  fitness: ownFitness,
  million,
  "friends-settings": friendsSettings,
  "hard-optima": hardOptima,
  "priority-rival": priorityRival,
  "priority-settings": prioritySettings,
  "priority-optima": priorityOptima,
};
const SLOWEST: readonly string[] = [
  "million",
  "friends-settings",
  "hard-optima",
  "priority-rival",
  "priority-settings",
  "priority-optima",
];

const asked = process.argv.slice(2);
const names =
  asked.length > 0 ? asked : Object.keys(SECTIONS).filter((name) => !SLOWEST.includes(name));
const parts = names.map((name) => name.split(/[:,]/));
if (parts.every(([name]) => Object.hasOwn(SECTIONS, name))) {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. ${describeCity()}`,
  );
  for (const [name, ...rows] of parts) console.log(`\n## ${name}\n\n${await SECTIONS[name](rows)}`);
} else {
  console.error(`The sections are ${Object.keys(SECTIONS).join(", ")}.`);
  process.exitCode = 2;
}
