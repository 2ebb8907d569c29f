import { createHash } from "node:crypto";
import { appendFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CHECKOUT, GOLDEN, jsonOf, schoolmatch } from "./support/build.js";
import { filesIn, inScratchFolder, readJson, readText } from "./support/folders.js";

const FIRST = join(GOLDEN, "release-0.1.0/stored");
const SECOND = join(GOLDEN, "release-0.2.0");
const TOWN = "--schools schools.csv --students students.csv";

/** The receipts that only their own release can repeat. Every other one matches, but for those of `WITH_PRIORITY`. */
const SUPERSEDED = `
  misread: choice-header-suffix choice1-suffix error-cell-id formula-no-value friend-names grid-groep
    grid-misspelt grid-points hidden-priorities json-priorities-object lenient-drops-everything merged-levels
    merged-twins priorities-lost-zeros total-row-schools twins-ja-only twins-yes-no xlsx-zero-format
  release-0.2.0/town: friends-short-of-seats
  release-0.2.0/readings/column-in-two-roles: allocation
  release-0.2.0/readings/no-answer-is-no-label: allocation
  release-0.2.0/readings/parent-as-id: allocation
  release-0.2.0/readings/priority-misspelt-id: allocation
  release-0.2.0/readings/reserve-for-nobody: allocation
  release-0.2.0/readings/twice-anonymous: last
  corrected/explain-twins: genetic-1
  corrected/ttc-padding: on-ttc ttc
`;

/** Of `genetic` and `optimal`, where students hold priority. They are superseded, though today's search may give the same. */
const WITH_PRIORITY = `
  release-0.1.0/stored/receipts: genetic-cut-at-once genetic-given-start genetic-groups
    genetic-no-worse-than-amsterdam genetic-other-operators genetic-priorities genetic-top
    genetic-twins-friends genetic-worst optimal-no-worse-than-ttc optimal-priorities
    optimal-protect-complete optimal-weights optimal-worst
  release-0.2.0/town: genetic genetic-update optimal optimal-update supplied-numbers-unused
`;

function isAmong(list, file) {
  const [, folder, name] = /(.*)\/(.*?)(\.receipt)?\.json$/.exec(file);
  const names = list.split(`${folder}:`)[1]?.split(/\S+:/)[0] ?? "";
  return names.split(/\s+/).includes(name);
}

const receipts = filesIn(GOLDEN).filter(
  (file) =>
    file.endsWith(".json") && readText(GOLDEN, file).includes('"format": "schoolmatch-receipt"'),
);

async function verdictOf(line, folder) {
  const { status, stdout, stderr } = await schoolmatch(`verify ${line} --json`, folder);
  expect(stdout, stderr).not.toBe("");
  const { verdict, findings } = JSON.parse(stdout);
  return { status, verdict, said: findings.join(" ") };
}

function edit(folder, name, change) {
  const changed = change(readText(folder, name));
  expect(changed).not.toBe(readText(folder, name));
  writeFileSync(join(folder, name), changed);
}

const otherSeed = (text) => text.replace(/"seed": "\w+"/, '"seed": "other"');
const swapChoices = (text) => text.replace("Canal,Dune,Mill", "Dune,Canal,Mill");

test("all released receipts are found", () => {
  expect(receipts).toHaveLength(100);
});

test.concurrent.each(receipts)("%s is never said to differ", async (file) => {
  const published = file.endsWith(".receipt.json") && file.replace(".receipt.json", ".csv");
  const found = await verdictOf(published ? `${file} --allocation ${published}` : file, GOLDEN);
  const isRepeated = isAmong(WITH_PRIORITY, file) ? found.status === 0 : !isAmong(SUPERSEDED, file);
  if (isRepeated) return expect(found).toEqual({ status: 0, verdict: "matches", said: "" });
  expect(found).toMatchObject({ status: 2, verdict: "inconclusive" });
  expect(found.said).toContain(`with schoolmatch ${readJson(GOLDEN, file).program}.`);
  if (published) expect(found.said).toContain("has every student at the recorded school");
});

describe.concurrent("what is shown to be false still exits with 1:", () => {
  test.each([
    [FIRST, "receipts/da-stb-priorities.json"],
    [SECOND, "town/ttc.receipt.json"],
  ])("another seed in a receipt that no change touches, %#", (source, receipt) =>
    inScratchFolder(source, async (folder) => {
      edit(folder, receipt, otherSeed);
      expect(await verdictOf(receipt, folder)).toMatchObject({ status: 1, verdict: "differs" });
    }),
  );

  test.each(["genetic", "ttc"])(
    "another seed for the first version of %s, on an input that its changes do not touch",
    (method) =>
      inScratchFolder(undefined, async (folder) => {
        const town = join(CHECKOUT, "examples/paper-2016");
        const files = `--schools ${town}/schools.csv --students ${town}/students.csv`;
        await jsonOf(`allocate ${files} --method ${method} --seed 1 --receipt r.json`, folder);
        const old = { ...readJson(folder, "r.json"), program: "0.1.0", methodVersion: 1 };
        writeFileSync(join(folder, "r.json"), JSON.stringify({ ...old, seed: "2" }));
        expect(await verdictOf("r.json", folder)).toMatchObject({ status: 1 });
      }),
  );

  test("a changed list in a file that every release reads alike", () =>
    inScratchFolder(FIRST, async (folder) => {
      edit(folder, "students.csv", swapChoices);
      expect(await verdictOf("receipts/genetic-top.json", folder)).toMatchObject({
        status: 1,
        said: "The students are not the recorded ones.",
      });
    }));

  test.each([
    ["method", "release-0.1.0/stored/receipts/genetic-top.json"],
    ["reading", "misread/twins-yes-no.json"],
  ])("another allocation beside a receipt of a superseded %s", async (_, receipt) => {
    const found = await verdictOf(`${receipt} --allocation release-0.1.0/stored/poor.csv`, GOLDEN);
    expect(found.status).toBe(1);
    expect(found.said).toContain("The given allocation is not the recorded one.");
  });

  test("a cost that is not the recorded one in any unit", () =>
    inScratchFolder(join(GOLDEN, "corrected/explain-twins"), async (folder) => {
      edit(folder, "rsd-top.json", (text) => text.replace(/"cost": (\d+)/, '"cost": $15'));
      expect((await verdictOf("rsd-top.json", folder)).said).toContain("The cost is");
    }));
});

test.concurrent("a new receipt tells the same file from another, whatever a later reader makes of it", () =>
  inScratchFolder(join(SECOND, "town"), async (folder) => {
    await jsonOf(`allocate ${TOWN} --method da-stb --seed 1 --receipt r.json`, folder);
    const receipt = readJson(folder, "r.json");
    const sha256 = (name) => createHash("sha256").update(readText(folder, name)).digest("hex");
    expect(receipt.source.sha256).toEqual({
      schools: sha256("schools.csv"),
      students: sha256("students.csv"),
    });
    const input = { ...receipt.input, students: receipt.input.schools };
    const verifyAs = (program) => {
      writeFileSync(join(folder, "r.json"), JSON.stringify({ ...receipt, input, program }));
      return verdictOf("r.json", folder);
    };
    expect(await verifyAs(receipt.program)).toMatchObject({ status: 1 });
    expect(await verifyAs("0.2.5")).toMatchObject({
      status: 2,
      said: expect.stringContaining("The files are the recorded ones, byte for byte"),
    });
    appendFileSync(join(folder, "students.csv"), "S99,havo,,,,a,Mill,,\n");
    expect(await verifyAs("0.2.5")).toMatchObject({ status: 1 });
  }));

describe.concurrent("an allocation of release 0.2.0", () => {
  const draws = receipts
    .filter((file) => /^release-0.2.0\/town\/[a-z]+(-[ms]tb)?\.receipt/.test(file))
    .map((file) => basename(file, ".receipt.json"));

  test.each([
    ...draws.map((name) => [name, TOWN]),
    ["genetic-update", "--schools schools.csv --students today.csv"],
    ["friends-short-of-seats", "--schools two-seats.csv --students four-friends.csv"],
    ["supplied-numbers", "--schools schools.csv --students students-lottery.csv"],
    ["supplied-numbers-unused", "--schools schools.csv --students students-lottery.csv"],
    ["priorities-unused", `${TOWN} --priorities priorities.csv`],
  ])("by %s is explained, and does not move when nothing has changed", async (name, files) => {
    const folder = join(SECOND, "town");
    const published = `--allocation ${name}.csv`;
    const update = `update ${files} ${published} --previous-receipt ${name}.receipt.json`;
    expect((await jsonOf(update, folder)).changes).toEqual([]);
    const [header, ...rows] = readText(folder, `${name}.csv`).trim().split(/\r?\n/);
    expect(header).toMatch(/student,school/);
    const [student, school] = rows.at(-1).split(",");
    const why = `explain --receipt ${name}.receipt.json ${published} --student ${student}`;
    expect((await jsonOf(why, folder)).school).toBe(school || null);
  });

  test.each([
    ["hidden-row", "--students students.xlsx", "--hidden read"],
    ["twice-anonymous", "--students students.csv", "--duplicates separate"],
    ["scores-as-ranks", "--students students.csv", "--ranks from-1"],
    ["unused-guarantee", "--students students.csv", "--ignore Garantie"],
    ["parent-as-id", "--students students.csv", "--column student=Name"],
  ])(
    "of %s stops an update until a flag says how it was read, and then stays",
    async (name, students, flag) => {
      const folder = join(SECOND, "readings", name);
      const update = `update --schools schools.csv ${students} --allocation allocation.csv --previous-receipt allocation.receipt.json`;
      expect((await schoolmatch(update, folder)).status).toBe(2);
      expect((await jsonOf(`${update} ${flag}`, folder)).changes).toEqual([]);
    },
  );

  test.each(draws.filter((name) => !["optimal", "genetic"].includes(name)))(
    "by %s is updated along its waiting lists as that release did it",
    (name) =>
      inScratchFolder(join(SECOND, "town"), async (folder) => {
        await jsonOf(
          `update --schools schools.csv --students today.csv --allocation ${name}.csv --previous-receipt ${name}.receipt.json --previous-lists ${name}.waiting.csv --out today-out.csv`,
          folder,
        );
        expect(readText(folder, "today-out.csv")).toBe(readText(folder, `${name}-update.csv`));
      }),
  );
});

test.concurrent("a draw by the first version of ttc is explained from its published allocation", () =>
  inScratchFolder(join(GOLDEN, "corrected/ttc-padding"), async (folder) => {
    const why = "explain --receipt ttc.json --student a";
    expect(await schoolmatch(why, folder)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /published\s+allocation\s+too,\s+or\s+use\s+schoolmatch\s+0\.1\.0/,
      ),
    });
    writeFileSync(join(folder, "published.csv"), "student,school\na,\nb,Y\nc,X\n");
    expect(await jsonOf(`${why} --allocation published.csv`, folder)).toMatchObject({
      school: null,
      refusals: [{ school: "X", reason: "It is full." }],
    });
  }));
