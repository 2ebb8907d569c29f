// Records what a release offers and stores: node tests/release/record.js [built folder]
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { goldenChecksums } from "./stored/checksums.js";
import { writeStored } from "./stored/write-stored.js";
import { Build, CHECKOUT } from "./support/build.js";
import { recordOf } from "./support/releases.js";
import { PROBES } from "./surface/probes.js";
import { probeWidget } from "./surface/widget.js";
import { checkTypes } from "./types/check-types.js";
import { writeTypes } from "./types/write-types.js";

const build = new Build(process.argv[2] ?? CHECKOUT);
const { version } = build.manifest;
const record = recordOf(version);
if (existsSync(record.folder)) {
  console.error(`Release ${version} has a record already, and a record is never rewritten.`);
  process.exit(2);
}

try {
  await writeStored(build, record.stored);
  writeTypes(build, record.types);
  const { status, errors } = await checkTypes(build, record.types);
  if (status !== 0) throw new Error(`The recorded types do not fit their own release:\n${errors}`);
  mkdirSync(record.surface);
  for (const [name, probe] of Object.entries(PROBES))
    writeFacts(name, await probe(build, record.stored));
  writeFacts("widget", await widgetFacts());
  writeFileSync(record.sums, `${goldenChecksums().join("\n")}\n`);
} catch (error) {
  rmSync(record.folder, { recursive: true, force: true });
  throw error;
}
console.log(`Recorded ${version}. Add it to RELEASES in tests/release/support/releases.js.`);

/** @type {(name: string, facts: string[]) => void} */
function writeFacts(name, facts) {
  writeFileSync(join(record.surface, `${name}.txt`), `${[...new Set(facts)].sort().join("\n")}\n`);
}

/** @returns {Promise<string[]>} */
async function widgetFacts() {
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  try {
    return await probeWidget(build, record.stored, await browser.newPage());
  } finally {
    await browser.close();
  }
}
