import { DEMAND, RANKED_TOWN, TOWN } from "../../stored/inputs.js";
import { readText } from "../../support/folders.js";
import { calls, commands, STORED } from "./case.js";
import { oddFiles, SCHOOLS, STUDENTS } from "./odd-files.js";

const ALLOCATE = "allocate --method da-stb --seed 1 --carry --out out.csv";
const MEGABYTE = 2 ** 20;

/** @returns {import("./case.js").Case[]} */
export function fileCases() {
  const town = { "schools.csv": SCHOOLS, "students.csv": STUDENTS };
  const demand = {
    "demand.csv": readText(STORED, "demand.csv"),
    "levels.csv": readText(STORED, "levels.csv"),
  };
  /** @type {Record<string, [import("./case.js").Files, string]>} */
  const uses = {
    "schools.csv": [town, `${ALLOCATE} ${TOWN}`],
    "students.csv": [town, `${ALLOCATE} ${TOWN}`],
    "priorities.csv": [town, `${ALLOCATE} ${RANKED_TOWN}`],
    "input.json": [{}, `${ALLOCATE} --input input.json`],
    "input.xlsx": [{}, `${ALLOCATE} --input input.xlsx`],
    "demand.csv": [demand, `generate --out g --seed 1 ${DEMAND}`],
    "levels.csv": [demand, `generate --out g --seed 1 ${DEMAND}`],
  };
  const oddCases = Object.entries(oddFiles()).flatMap(([name, variants]) =>
    Object.entries(variants).flatMap(([oddity, content]) => {
      const [others, line] = uses[name];
      const files = { ...others, [name]: content };
      const topic = `files ${name} ${oddity}`;
      const tables = Object.fromEntries(
        Object.entries(files).map(([file, bytes]) => [
          file.split(".")[0],
          { name: file, bytes: Buffer.from(bytes) },
        ]),
      );
      return [...commands(topic, { files }, [line]), ...readingCases(topic, tables)];
    }),
  );
  return [
    ...oddCases,
    ...calls("files", {
      "too large": ({ readInput }) =>
        readInput({ input: { name: "big.csv", bytes: new Uint8Array(257 * MEGABYTE) } }),
      "too much JSON": ({ readInput }) =>
        readInput({ input: { name: "big.json", bytes: Buffer.alloc(129 * MEGABYTE, "[") } }),
    }),
  ];
}

/**
 * @param {string} topic
 * @param {Record<string, { name: string, bytes: Uint8Array }>} tables
 * @returns {import("./case.js").LibraryCase[]}
 */
export function readingCases(topic, tables) {
  if (tables.demand) return calls(topic, { readDemand: ({ readDemand }) => readDemand(tables) });
  return calls(topic, {
    readInput: ({ readInput }) => readInput(tables),
    "readInput, lenient": ({ readInput }) => readInput(tables, { lenient: true, carry: true }),
  });
}
