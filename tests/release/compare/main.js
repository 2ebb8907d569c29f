// Runs the same cases with this checkout's build and an earlier one, and prints every difference.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { Build, CHECKOUT } from "../support/build.js";
import { mapOnAllCores } from "../support/pool.js";
import { withBaseline } from "./baseline.js";
import { allCases } from "./cases/all.js";
import { describeDifferences } from "./differences.js";
import { observeCall, withoutAdditions } from "./observe-call.js";
import { observeCommands } from "./observe-commands.js";

/** @typedef {import("./cases/case.js").Observation} Observation */

const RELEASE = "5fbf632";
const USAGE = `Usage: npm run compare-builds -- [revision or built folder] [options]

  --only <pattern>     run the cases whose name matches this regular expression
  --ignore-key <key>   leave a new key out of the commands' JSON; may be repeated
  --transcript <file>  write all that this checkout's build gave
  --list               print the names of the cases

The default revision is ${RELEASE}. Exits with 1 if anything differs, and 2 if nothing was compared.`;

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

/** @returns {Promise<number>} The exit code. */
async function main() {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string", default: "" },
      "ignore-key": { type: "string", multiple: true, default: [] },
      transcript: { type: "string" },
      list: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (positionals.length > 1) throw new Error(USAGE);
  const cases = allCases().filter(({ name }) => new RegExp(flags.only).test(name));
  if (cases.length === 0) throw new Error(`No case matches ${flags.only}. Try --list.`);
  if (flags.help || flags.list) {
    console.log(flags.help ? USAGE : cases.map(({ name }) => name).join("\n"));
    return 0;
  }

  // npm runs scripts in the package's folder, but paths are meant from the user's.
  const userFolder = process.env.INIT_CWD ?? ".";
  const today = new Build(CHECKOUT);
  const outcomes = await withBaseline(positionals[0] ?? RELEASE, userFolder, (baseline) =>
    mapOnAllCores(cases, async (testCase) => {
      const [before, after] = await observeBoth(testCase, baseline, today, flags["ignore-key"]);
      const differences = describeDifferences(before, after);
      if (differences.length > 0) console.log(`\n${testCase.name}\n${differences.join("\n")}`);
      const transcript = flags.transcript && transcribe(testCase.name, after);
      return { differs: differences.length > 0, transcript };
    }),
  );
  if (flags.transcript) {
    const transcript = outcomes.map((outcome) => outcome.transcript).join("\n");
    writeFileSync(resolve(userFolder, flags.transcript), transcript);
  }
  const differing = outcomes.filter(({ differs }) => differs).length;
  console.log(`\n${differing} of ${cases.length} cases differ.`);
  return differing > 0 ? 1 : 0;
}

/**
 * @param {import("./cases/case.js").Case} testCase
 * @param {Build} baseline
 * @param {Build} today
 * @param {readonly string[]} ignoredKeys
 * @returns {Promise<Observation[]>}
 */
async function observeBoth(testCase, baseline, today, ignoredKeys) {
  if ("steps" in testCase) {
    return [
      await observeCommands(baseline, testCase, ignoredKeys),
      await observeCommands(today, testCase, ignoredKeys),
    ];
  }
  const before = await observeCall(baseline, testCase);
  const after = withoutAdditions(await observeCall(today, testCase), before);
  return [before, after].map((value) => new Map([["outcome", JSON.stringify(value, null, 1)]]));
}

/** @type {(name: string, observation: Observation) => string} */
function transcribe(name, observation) {
  const parts = [...observation].map(([part, text]) => `--- ${part}\n${text}`);
  return [`=== ${name}`, ...parts].join("\n");
}
