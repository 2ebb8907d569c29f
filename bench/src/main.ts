// `npm run bench -- rivals scale` runs those sections. Without names it runs all but the slowest.
import { cpus } from "node:os";
import { command, methodTimes, paperTable } from "./basics.js";
import { ownFitness, starts } from "./choices.js";
import { describeCity } from "./cities.js";
import { budget, hard, hardOptima } from "./hard/sections.js";
import { kernels } from "./kernels.js";
import { operators } from "./operators.js";
import { rivals } from "./rivals/to-the-optimum.js";
import { friendsRivals, friendsSettings } from "./rivals/with-friends.js";
import { rules } from "./rules.js";
import { million, reading, scale, simulation } from "./scale.js";
import { updates } from "./update.js";

const SECTIONS: Readonly<Record<string, () => Promise<string>>> = {
  kernels,
  command,
  methods: methodTimes,
  paper: paperTable,
  rivals,
  friends: friendsRivals,
  operators,
  starts,
  rules,
  hard,
  budget,
  updates,
  fitness: ownFitness,
  scale,
  reading,
  simulation,
  million,
  "friends-settings": friendsSettings,
  "hard-optima": hardOptima,
};
const SLOWEST: readonly string[] = ["million", "friends-settings", "hard-optima"];

const asked = process.argv.slice(2);
const names =
  asked.length > 0 ? asked : Object.keys(SECTIONS).filter((name) => !SLOWEST.includes(name));
if (names.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. ${describeCity()}`,
  );
  for (const name of names) console.log(`\n## ${name}\n\n${await SECTIONS[name]()}`);
} else {
  console.error(`The sections are ${Object.keys(SECTIONS).join(", ")}.`);
  process.exitCode = 2;
}
