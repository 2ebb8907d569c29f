import { RANKED_TOWN, TOWN } from "../../stored/inputs.js";
import { linesOf, readJson, readText } from "../../support/folders.js";
import { METHODS } from "../../surface/option-samples.js";
import { commands, STORED } from "./case.js";

/** @returns {import("./case.js").CommandCase[]} */
export function checkingCases() {
  return [...auditCases(), ...explainCases(), ...verifyCases()];
}

function allocations() {
  const [header, ...rows] = linesOf(readText(STORED, "poor.csv"));
  const ids = rows.map((row) => row.split(",")[0]);
  /** @type {(lines: string[]) => string} */
  const table = (lines) => [header, ...lines].join("\n");
  return {
    ids,
    files: {
      "crowded.csv": table(ids.map((id) => `${id},Canal`)),
      "nobody.csv": table(ids.map((id) => `${id},`)),
      "short.csv": table(rows.slice(2)),
      "faulty.csv": `student,school,rank\nstranger,Canal,1\n${ids[0]},Zoo,1\n${ids[0]},,2\n${rows[1]},9\n${ids[2]},Harbour havo,x\n${ids[3]},Harbour vwo,`,
      "headless.csv": "who,where\na,b\n",
      "none.csv": header,
    },
  };
}

function auditCases() {
  const { files } = allocations();
  return commands("audit", { from: STORED, files }, [
    ...["", "--all", "--json", "--balance-weight 3 --objective top:2 --protect complete"].map(
      (flags) => `audit ${RANKED_TOWN} --allocation poor.csv ${flags}`,
    ),
    ...Object.keys(files).map((file) => `audit ${TOWN} --allocation ${file}`),
    `audit ${TOWN} --allocation faulty.csv --json`,
    `audit ${TOWN} --allocation crowded.csv --all --extra-seats 50`,
    ...["genetic", "da-mtb", "amsterdam --complete-list 3 --extra-seats 20"].map((method) => [
      `allocate ${TOWN} --method ${method} --seed 1 --friends-weight 9 --out out.xlsx`,
      `audit ${TOWN} --allocation out.xlsx --friends-weight 9 --extra-seats 20 --all`,
    ]),
    `allocate ${TOWN} --start faulty.csv --seed 1`,
    `allocate ${TOWN} --start nobody.csv --seed 1`,
  ]);
}

function explainCases() {
  const { ids, files } = allocations();
  const explain = `explain ${TOWN} --student ${ids[9]}`;
  return [
    ...commands("explain", { from: STORED, files }, [
      ...METHODS.flatMap((method, index) => [
        `explain --receipt receipts/${method}-priorities.json --student ${ids[index * 6]}`,
        `explain ${TOWN} --method ${method} --seed 1 --population 4 --student ${ids[59 - index]} --json`,
      ]),
      ...[0, 3, 9, 12].map(
        (index) => `explain ${TOWN} --allocation poor.csv --student ${ids[index]}`,
      ),
      `${explain} --allocation poor.csv --method rsd`,
      `${explain} --allocation poor.csv --seed 1`,
      `${explain} --allocation faulty.csv`,
      `${explain}x --seed 1`,
      `explain ${TOWN} --student stranger --seed 1`,
      `${explain} --receipt receipts/rsd-priorities.json`,
      `${explain} --receipt receipts/genetic-top.json --seed 1 --friends-weight 1`,
      `${explain} --receipt receipts/genetic-given-start.json`,
    ]),
    ...commands(
      "explain without a seed",
      {
        files: {
          "schools.csv": "school,capacity\nA,0\n",
          "students.csv": "student,choice1\na,A\nb,\n",
        },
        varies: /(?<=seed )[^)]+/,
      },
      ["a", "b"].map((student) => `explain ${TOWN} --method rsd --student ${student}`),
    ),
  ];
}

function verifyCases() {
  const receipt = readJson(STORED, "receipts/genetic-given-start.json");
  const { input, result, options, source } = receipt;
  const otherDigest = "0".repeat(64);
  const alterations = {
    "another seed": { seed: "another" },
    "other figures": { result: { ...result, unplaced: 9, rankSum: 1234, cost: 5 } },
    "other inputs": {
      input: Object.fromEntries(Object.keys(input).map((table) => [table, otherDigest])),
    },
    "another result": { result: { ...result, sha256: otherDigest } },
    "a later method": { methodVersion: 99, program: "9.9.9", seed: "another" },
    "a later format": { version: 99 },
    "another format": { format: "other" },
    "damaged fields": { method: "best", seed: "", result: {}, cutAtStep: -1, source: { files: 1 } },
    "damaged options": { options: { ...options, population: 0, unknown: 1 } },
    "a lost start digest": { input: { ...input, start: undefined } },
    "no source": { source: undefined },
    "no start file": { source: { files: { ...source.files, start: undefined } } },
    "moved files": { source: { files: { schools: "gone/a.csv", students: "gone/b.csv" } } },
  };
  return [
    ...Object.entries(alterations).flatMap(([name, change]) =>
      commands(
        `verify ${name}`,
        {
          from: STORED,
          files: { "receipts/altered.json": JSON.stringify({ ...receipt, ...change }) },
        },
        [
          "verify receipts/altered.json",
          ...("result" in change || "methodVersion" in change
            ? [
                "verify receipts/altered.json --allocation poor.csv --json",
                `explain --receipt receipts/altered.json --student ${allocations().ids[0]}`,
              ]
            : []),
        ],
      ),
    ),
    ...commands("verify", { from: STORED, files: allocations().files }, [
      "verify receipts/genetic-cut-at-once.json --backend ts",
      "verify --receipt receipts/eadam-json-input.json --json",
      "verify receipts/genetic-top.json --backend gpu",
      "verify receipts/genetic-top.json --allocation short.csv",
      "verify receipts/genetic-top.json --allocation nobody.csv",
      "verify receipts/genetic-top.json --start poor.csv",
      `verify receipts/rsd-priorities.json ${TOWN}`,
      "verify schools.csv",
      "verify missing.json",
    ]),
  ];
}
