// Each folder in `cases` stands for a kind of file that people really have.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readInput } from "../packages/engine/dist/formats.js";
import { ROOT, TOWN, workspace } from "./support/command.js";

const CASES = join(ROOT, "tests/cases");

function untidy(name) {
  const folder = workspace();
  cpSync(join(CASES, name), folder.path(""), { recursive: true });
  const tables = readdirSync(join(CASES, name)).map((file) => [
    /^(book|in)\./.test(file) ? "input" : file.split(".")[0],
    file,
  ]);
  const flags = tables.map(([table, file]) => `--${table} ${file}`).join(" ");
  return {
    ...folder,
    tables,
    allocate: (more = "") => folder.shell(`schoolmatch allocate ${flags} --seed 1 ${more}`),
  };
}

async function readCase(name, options?) {
  const { tables, path } = untidy(name);
  const files = tables.map(([table, file]) => [
    table,
    { name: file, bytes: readFileSync(path(file)) },
  ]);
  return readInput(Object.fromEntries(files), options);
}

const listsOf = ({ students }) =>
  students.map(({ id, choices }) => `${id}: ${choices.join(" ")}`).join("; ");

test.each([
  ["choice-header-suffix", "a: Noord Zuid West; b: Noord West Zuid; c: Noord Zuid West"],
  ["choice1-suffix", "a: Noord Zuid West; b: Zuid West Noord"],
  ["form-question-headers", "s1: Art Band; s2: Band Art"],
  ["gforms-question-header", "1: Noord Zuid; 2: Noord West"],
  ["german-headers", "V1 N1: Art Band; V2 N2: Band Art"],
  ["two-row-header", "1: Noord Zuid"],
  ["msforms-one-cell", "1: Noord Zuid West; 2: Zuid West Noord"],
  ["first-last-name", "Anna Smit: Noord Zuid; Anna Bos: Noord West; Jan Bos: Zuid West"],
  ["student-name-and-id", "1: Noord; 2: Zuid"],
  ["school-and-afdeling", "a: Noord havo"],
  ["grid-school-n", "a: School 2 School 1 School 3; b: School 1 School 3 School 2"],
  ["grid-groep", "a: Groep Noord Zuid; b: Groep Zuid Noord"],
  ["grid-extra-number", "a: Noord Zuid; b: West Noord"],
  ["grid-zero", "a: Noord Zuid; b: Zuid West"],
  ["wide-zero", "a: Noord; b: Zuid; c: West; d: West; e: West"],
  ["no-header-row", "s1: Art Band; s2: Band Art"],
  ["grid-points", "a: Noord Zuid West; b: West Zuid Noord", { scores: true }],
  [
    "score-grid-read-backwards",
    "s1: Art Band Chess; s2: Band Chess Art; s3: Chess Art Band",
    { scores: true },
  ],
  [
    "grid-misspelt",
    "a: West Noord Zuid; b: West Noord Zuid; c: Noord Zuid",
    { aliases: { Wset: "West" } },
  ],
  ["duplicate-submission", "a: Noord Zuid; b: West Noord", { duplicates: "last" }],
  ["duplicate-submission", "a: Noord Zuid; b: Noord West", { duplicates: "first" }],
  ["duplicate-id-case", "anna@example.org: Noord Zuid; Anna Smit: West", { duplicates: "first" }],
  [
    "first-last-name",
    "Smit Anna: Noord; Bos Anna: Noord; Bos Jan: Zuid",
    { columns: { student: "Achternaam+Voornaam" }, ignore: ["column D"] },
  ],
])("%s has the lists %s", async (name, lists, options = undefined) => {
  expect(listsOf((await readCase(name, options)).input)).toBe(lists);
});

test.each([
  ["twins-yes-no", "twins", [undefined, undefined, "ja", "ja", undefined]],
  ["friend-names", "friends", ["Anna", "Anna"]],
])("%s has the right sets", async (name, wish, labels) => {
  expect((await readCase(name)).input.students.map((student) => student[wish])).toEqual(labels);
});

test.each([
  ["twins-yes-no", 'Only "c" and "d" say yes'],

  ["hidden-priorities", "oud 2026"],

  ["score-grid-read-backwards", "where 1 is best"],
  ["stray-byte", "read as Windows-1252. Check names with accents"],
  ["list-over-250", "cut to 250", "--lenient"],
  ["chart-sheet", "students by"],
  ["ods", "students by"],
])("%s is allocated, and the run says %j", (name, said, flags = "") => {
  const { status, stderr, reading } = untidy(name).allocate(flags);
  expect([status, reading + stderr]).toEqual([0, expect.stringContaining(said)]);
});

test.each([
  ["twins-ja-only", "not who belongs with whom", '--ignore "tweeling"'],

  ["msforms-response-id", "The same student seems to be in rows", "--duplicates last"],
  ["hidden-row", "Someone has hidden row", "--hidden skip"],

  ["grid-misspelt", 'Did you mean "West"?', '--alias "Wset=West"'],
  ["grid-points", "cannot be ranks", "--scores"],
  ["formula-no-value", "formula"],
  ["error-cell-id", "a formula that failed"],
  ["json-priorities-object", "priorities"],
  ["total-row-schools", "the sum of other rows"],
  ["priorities-lost-zeros", 'Did you mean "007"?'],
  ["no-limit-capacity", 'row 4: The capacity of school "Chess" is missing'],
  ["levels-slash", "Put | between levels"],
  ["merged-levels", 'does not admit level "vmbo"'],
  ["note-beside-table", "which has no header"],
])("%s is refused with %j, and a flag that it names mends it", (name, cause, flag = undefined) => {
  const { allocate } = untidy(name);
  const { status, stderr } = allocate();
  expect([status, stderr.match(/^error: .*/gm)]).toEqual([2, [expect.stringContaining(cause)]]);
  if (!flag) return;
  expect(stderr).toContain(flag);
  expect(allocate(flag).status).toBe(0);
});

test("each child who answered twice is named, so that none is merged unseen", () => {
  expect(
    untidy("duplicate-submission")
      .allocate()
      .stderr.match(/^error: .*/gm),
  ).toEqual([
    expect.stringMatching(/row 3: The student "a" is already in row 2.*--duplicates last/),
    expect.stringContaining('row 5: The student "b" is already in row 4'),
  ]);
});

test("each column that may count gets its own flags, and a letter holds for one table", () => {
  const { write, run, shell } = workspace();
  write("schools.csv", "school,capacity,levels\nA,1,vwo\nB,1,havo\n");
  write("students.csv", "student,level,Sibling at $,Garantie,choice1\na,havo,A,B,A\n");
  const flags = run(`allocate ${TOWN}`).stderr.match(/--ignore "[^"]*"/g);
  expect(flags).toEqual(['--ignore "students:column C"', '--ignore "Garantie"']);
  expect(
    shell(`schoolmatch allocate ${TOWN} ${flags.join(" ")}`).stderr.match(/^error: .*/gm),
  ).toEqual([expect.stringContaining('does not admit level "havo"')]);
});

describe("with a previous school beside unnumbered choices", () => {
  const SCHOOLS = "school,capacity\nA,1\nB,1\nC,1\n";
  const STUDENTS = "Name,Previous school,Favourite,Otherwise\nAnna,A,B,C\nBram,B,C,A\n";

  test("each flag that the refusal gives reads it one way, and the receipt repeats that", () => {
    const { write, run, shell, json, read } = workspace();
    write("schools.csv", SCHOOLS);
    write("students.csv", STUDENTS);
    const [, without, within] = /Add (.*) if it is none, or (.*) if it is one/.exec(
      run(`allocate ${TOWN}`).stderr,
    );
    for (const [flags, school] of [
      [without, "B"],
      [within, "A"],
    ]) {
      shell(
        `schoolmatch allocate ${TOWN} ${flags} --seed 1 --receipt r.json --out o.csv --overwrite`,
      );
      expect(read("o.csv")).toContain(`Anna,${school},1`);
      expect(json("verify r.json --allocation o.csv").verdict).toBe("matches");
      expect(json("explain --receipt r.json --student Anna").school).toBe(school);
    }
  });
});

test.each([
  ["grid-misspelt", "--alias Wset=West"],
  ["grid-points", "--scores"],
  ["duplicate-submission", "--duplicates last"],
  ["duplicate-submission", "--duplicates separate"],
  ["hidden-row", "--hidden skip"],
  ["first-last-name", "--column student=Achternaam+Voornaam"],
])("the receipt of %s with %s needs no flags", (name, flags) => {
  const { allocate, json } = untidy(name);
  allocate(`${flags} --receipt r.json --out o.csv`);
  expect(json("verify r.json --allocation o.csv").verdict).toBe("matches");
});

describe("a misspelling in thousands of rows", () => {
  function misspelt() {
    const folder = workspace();
    const rows = Array.from({ length: 3000 }, (_, n) => `s${n},Caf\xe9 Nord,Zuid\n`);
    folder.write("schools.csv", "school,capacity\nCafé Noord,1\nZuid,3000\n");
    folder.write(
      "students.csv",
      Buffer.from(`student,choice1,choice2\n${rows.join("")}`, "latin1"),
    );
    return folder;
  }

  test("is printed once, with the encoding that may explain it", () => {
    const { stderr } = misspelt().run(`allocate ${TOWN}`);
    expect(stderr.match(/^(error|warning): .*/gm)).toEqual([
      expect.stringContaining("Windows-1252"),
      expect.stringContaining("2,999 more times, in rows 3, 4, 5, 6, 7 and 2,994 more"),
    ]);
  });

  test("is counted in the summary and the report when it is dropped", () => {
    const { run, read, json } = misspelt();
    const { stdout, stderr } = run(`allocate ${TOWN} --lenient --report r.html`);
    expect(stderr.match(/^warning: .*dropped/gm)).toHaveLength(1);
    for (const text of [stdout, read("r.html")])
      expect(text).toContain("3,000 choices of 3,000 students could not be used");
    expect(json(`allocate ${TOWN} --lenient`).droppedChoices).toEqual({
      choices: 3000,
      students: 3000,
    });
  });
});

test("a lenient reading that leaves no choice is refused", () => {
  expect(untidy("lenient-drops-everything").allocate("--lenient")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Not one choice"),
  });
});
