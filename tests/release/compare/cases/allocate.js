import { LOTTERY_TOWN, RANKED_TOWN, TOWN } from "../../stored/inputs.js";
import { LOTTERIES, METHODS } from "../../surface/option-samples.js";
import { commands, PAPER, SMALL_TOWN, STORED } from "./case.js";

export const ALL_FILES = "--out out.json --report report.html --receipt receipt.json";
const EVERY_OPTION =
  "--objective squared --friends-weight 3 --balance-weight 2 --balance-tolerance 5 --protect all --complete-list 3 --no-worse-than rsd --start da-stb --population 6 --generations 4 --crossover 0.5 --mutation 0.1 --selection tournament --crossover-operator cycle --mutation-operator swap --no-polish --time-limit 1000 --extra-seats 10";
const COSTS = [
  "--objective worst",
  "--objective top:1",
  "--objective weights:0,4",
  "--balance-weight 5 --balance-tolerance 0 --friends-weight 9",
  "--protect complete --complete-list havo=3,vwo=4,mavo=2",
];
const SEARCHES = [
  "--backend ts",
  "--start poor.csv --generations 2",
  "--start poor.csv --generations 0 --no-polish",
  "--start rsd --time-limit 0",
  "--start da-mtb --selection roulette --crossover-operator school-block --mutation-operator random",
  "--method genetic-2016 --start optimal --backend ts",
];
const UNTIDY =
  "--schools schools.csv --students students-untidy.csv --column student=Code --column 'choice1=Wish A'";

/** @returns {import("./case.js").CommandCase[]} */
export function allocateCases() {
  return [
    ...commands("allocate small town", { from: SMALL_TOWN }, [
      ...METHODS.map((method) => `allocate ${TOWN} --method ${method} --seed 1 --out out.xlsx`),
      `allocate ${TOWN} --seed 2 --out -`,
      `allocate ${TOWN} --seed 2 --report -`,
      `allocate ${TOWN} --seed 2 --receipt - --balance-weight 1`,
    ]),
    ...commands("allocate paper", { from: PAPER }, [
      `allocate ${TOWN} --seed 1 --friends-weight 1 --balance-weight 1`,
      `allocate ${TOWN} --seed 1 --method genetic-2016 ${ALL_FILES}`,
      `allocate ${TOWN} --seed 1 --method amsterdam --complete-list vwo=3 ${ALL_FILES}`,
    ]),
    ...commands("allocate", { from: STORED }, [
      ...METHODS.flatMap((method) => [
        `allocate ${RANKED_TOWN} --method ${method} --seed 1 ${ALL_FILES}`,
        `allocate ${LOTTERY_TOWN} --method ${method} --seed 2 ${EVERY_OPTION} --json --out out.csv`,
      ]),
      ...COSTS.flatMap((cost) =>
        ["genetic", "optimal"].map(
          (method) => `allocate ${TOWN} --method ${method} --seed 3 ${cost} ${ALL_FILES}`,
        ),
      ),
      ...SEARCHES.map((search) => `allocate ${TOWN} --seed 4 ${search} ${ALL_FILES}`),
      ...LOTTERIES.map(
        (lottery) =>
          `allocate ${RANKED_TOWN} --seed 5 --no-worse-than ${lottery} --complete-list 3 --extra-seats 20 ${ALL_FILES}`,
      ),
      ...["--complete-list 3 --extra-seats 20", "--complete-list 2 --extra-seats 0", ""].map(
        (rules) =>
          `allocate ${TOWN} --method amsterdam --seed 6 ${rules} --reserve-lists reserve.csv --by-hand hand.csv ${ALL_FILES}`,
      ),
      `allocate ${UNTIDY} --seed 7`,
      ...["csv", "json", "xlsx"].map((format) => [
        `allocate ${UNTIDY} --lenient --seed 7 --method rsd --carry --out out.${format} --receipt receipts/new.json`,
        `verify receipts/new.json --allocation out.${format}`,
      ]),
      `allocate ${UNTIDY} --lenient --seed 7 --carry Name,level,Name --out out.csv`,
      `allocate --input input.json --seed 8 ${ALL_FILES}`,
    ]),
    ...commands("allocate without WASM", { from: STORED, nodeFlags: ["--no-expose-wasm"] }, [
      `allocate ${TOWN} --seed 1`,
    ]),
    ...commands("demo", {}, ["demo --seed 1"]),
  ];
}
