import { TOWN } from "../../stored/inputs.js";
import { commands, SMALL_TOWN } from "./case.js";

const COMMANDS =
  "demo allocate compare audit explain verify generate simulate chances strategy worker serve bench";
const BAD_RUN_FLAGS =
  "--seed '' --no-worse-than optimal --objective top:0 --friends-weight -1 --balance-weight 1.5 --balance-tolerance 101 --protect some --complete-list havo=x --start nothing --backend gpu --population 1 --generations many --crossover 2 --mutation -1 --selection best --crossover-operator x --mutation-operator y --extra-seats 1e3";

/** @returns {import("./case.js").CommandCase[]} */
export function usageCases() {
  return [
    ...commands("help", {}, [
      "",
      "--help",
      "--version",
      "help audit",
      ...COMMANDS.split(" ").map((command) => `${command} --help`),
    ]),
    ...commands("usage", { from: SMALL_TOWN }, [
      "alocate",
      "allocate",
      "allocate extra",
      "allocate --shools schools.csv",
      "allocate --schools",
      "allocate --schools schools.csv",
      "allocate --schools missing.csv --students . --priorities schools.csv/below --population 0",
      `allocate ${TOWN} --column student`,
      `allocate ${TOWN} --column pupil=Code --column choice0=x`,
      `allocate ${TOWN} --column student=Code --column capacity=Size`,
      `allocate ${TOWN} --method '\u001B[31mred' --time-limit soon ${BAD_RUN_FLAGS}`,
      `allocate ${TOWN} --objective weights:3,1 --complete-list 251 --start missing.csv`,
      `allocate ${TOWN} --start missing.csv`,
      `allocate ${TOWN} --json --out - --reserve-lists r.csv --by-hand h.csv`,
      `allocate ${TOWN} --out a.pdf --report a.pdf --receipt students.csv`,
      `allocate ${TOWN} --out missing/a.csv --report . --receipt schools.csv/r.json`,
      `allocate ${TOWN} --out ${"a".repeat(300)}.csv --report ''`,
      `allocate ${TOWN} --carry`,
      `allocate ${TOWN} --carry Name --out a.csv`,
      `audit ${TOWN}`,
      `audit ${TOWN} --allocation a.csv --objective best --extra-seats -1 --protect x`,
      `compare ${TOWN} --json --csv`,
      `compare ${TOWN} --methods rsd,rsd --draws 0 --sweep seed=1,2 --out schools.csv ${BAD_RUN_FLAGS}`,
      `compare ${TOWN} --sweep friends-weight`,
      `compare ${TOWN} --sweep friends-weight=1,2 --methods rsd`,
      `explain ${TOWN}`,
      `explain ${TOWN} --student 001 ${BAD_RUN_FLAGS}`,
      "verify",
      "demo --backend gpu --seed ''",
      "generate --seed 1",
      "generate --out g --preset town --scale 0 --priority-share 2 --twins x --friends -1 --groups a=0 --list-length 300 --levels l.csv",
      "generate --out g --scale 1000 --twins 0.6 --friends 0.6 --list-length mavo=3",
      "generate --out g --groups a",
      "generate --out schools.csv --preset paper --seed 1",
      `simulate --methods best --runs 0 --threads 0 --add-seats A=1.5 --list-length x ${BAD_RUN_FLAGS}`,
      `simulate ${TOWN} --preset paper --scale 2 --priority-share 0.1`,
      `simulate ${TOWN} --out -`,
      `simulate ${TOWN} --out students.csv --report missing/r.html`,
      `simulate ${TOWN} --add-seats 'Canal Lyseum=1' --add-seats Zoo=2 --list-length mavo=2`,
      `simulate ${TOWN} --time-limit 1`,
      `chances ${TOWN}`,
      `chances ${TOWN} --list '' --runs x --method y`,
      `chances ${TOWN} --list 'Canal Lyceum' --level mavo`,
      `chances ${TOWN} --list 'Canal Lyceum'`,
      `chances ${TOWN} --list 'Canal Lyseum,Dune College,Zoo,Polder College,Polder College' --level vwo --priority-at Harbor`,
      `strategy ${TOWN} --samples 0 --draws -1 --methods '' --start nothing`,
      `bench ${TOWN} --scale 2 --rounds 0`,
      "bench --scale 0",
    ]),
  ];
}
