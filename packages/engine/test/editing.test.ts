// Repairs to an input in the making. The truth is what the reader of files gives, or is written out.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as editing from "../src/entries/private/editing.js";
import {
  exampleDraft,
  OpenedFiles,
  readDraft,
  recogniseOwnFile,
  withSource,
  writeTablesWorkbook,
} from "../src/entries/private/files.js";
import { packEvidence } from "../src/files/evidence.js";
import { toXlsx } from "../src/files/write/xlsx.js";
import { readInput, writeAllocation } from "../src/formats.js";
import { allocate, createReceipt, generate } from "../src/index.js";
import { inputDigests } from "../src/tasks/receipt/digests.js";
import { drop } from "./support/drafts.js";
import { file, plain } from "./support/files.js";
import { ROOT } from "./support/tools.js";

const { editCells, removeRows, schoolsOf, timesChosen, withFoundSchools, withSpelling } = editing;
const { open } = new OpenedFiles();

const SCHOOLS = file("schools.csv", "school,capacity\nNoord,2\nZuid,2\nWest,1\n");
const HEADER = "Tijdstempel,Naam,Wat is je eerste keuze?,Wat is je tweede keuze?,Broer of zus op\n";
const ROWS = [
  "1-3-2027 10:00,Anna,Noord,Zuid,\n",
  "1-3-2027 10:01,Bram,Zuid,Noord,Zuid\n",
  "1-3-2027 10:02,Cem,Noord,West,\n",
  "1-3-2027 10:03,Dewi,Nrood,West,\n",
];
const form = (rows = ROWS, header = HEADER) => file("form.csv", header + rows.join(""));

const draftOf = async (...files) => (await drop(files)).draft;
const unanswered = async () => withSpelling(await draftOf(SCHOOLS, form()), "Nrood", "Noord");
const setAside = (draft) => withRole(draft, "students", 4, undefined);
const repaired = async () => setAside(await unanswered());
const inputOf = async (draft) => plain((await readDraft(draft)).input);
const listsOf = async (draft) =>
  (await inputOf(draft)).students.map(({ id, choices }) => [id, ...choices].join(" "));
const problemsIn = (reading) =>
  reading.then(
    () => [],
    ({ problems }) => problems.map(({ code, row }) => `${code} ${row}`),
  );
const withRole = (draft, kind, column, role) =>
  editing.withTable(draft, kind, editing.withRole(draft.tables[kind], kind, column, role));
const seated = (draft, seats) =>
  editCells(
    draft,
    "schools",
    editing.keptIndexes(draft.tables.schools).map((index) => [index, "capacity", String(seats)]),
  );
const rowOf = (draft, kind, id) =>
  editing.rowIndexes(draft.tables[kind]).find((at) => editing.idAt(draft.tables[kind], at) === id);
const sourceOf = async (draft) => withSource(draft, (await readDraft(draft)).input, open);
const readBack = async (input) =>
  (await readInput({ input: file("t.xlsx", await writeTablesWorkbook(input)) }, { carry: true }))
    .input;

describe("untouched files", () => {
  const CASES = join(ROOT, "tests/cases");
  test.each(readdirSync(CASES).filter((name) => !/^(?:json-.*|hard|rules)$|\./.test(name)))(
    "of the case %s give the input or the problems that the command finds",
    async (name) => {
      const draft = await draftOf(
        ...readdirSync(join(CASES, name)).map((one) =>
          file(one, readFileSync(join(CASES, name, one))),
        ),
      );
      const files = Object.fromEntries(draft.files.map((one) => [one.content, one]));
      const expected = readInput(files, { carry: true });
      const problems = await problemsIn(expected);
      expect(await problemsIn(readDraft(draft))).toEqual(problems);
      if (problems.length > 0) return;
      expect((await readDraft(draft)).input).toEqual((await expected).input);
      expect((await sourceOf(draft)).isInFiles).toBe(true);
    },
  );

  test("the example city is read as it was generated", async () => {
    const city = generate({ seed: "example", scale: 0.05, twins: 0.05, friends: 0.1 });
    expect(inputDigests((await readDraft(exampleDraft(city))).input)).toEqual(inputDigests(city));
  });
});

describe("without a schools file", () => {
  test.each([
    ["choice columns", "Naam;Keuze 1;Keuze 2\na;Noord;Zuid\nb;zuid;geen keuze\nc;Zuid;Noord\n"],
    ["a ranking in one cell", "ID,Name,Rank them\na,A,Noord;Zuid;\nb,B,Zuid;\nc,C,Zuid;Noord;\n"],
    [
      "a grid",
      "Naam,Kies [Noord],Kies [Zuid]\na,1e keuze,2e keuze\nb,,1e keuze\nc,2e keuze,1e keuze\n",
    ],
    ["a long list", "student,school,rank\na,Noord,1\na,Zuid,2\nb,Zuid,1\nc,Zuid,1\nc,Noord,2\n"],
  ])("the schools are counted in %s, and only their seats are missing", async (_, text) => {
    const draft = await draftOf(file("form.csv", text));
    expect(Object.fromEntries(timesChosen(draft))).toEqual({ Noord: 2, Zuid: 3 });
    expect(await problemsIn(readDraft(draft))).toEqual(["bad-capacity 2", "bad-capacity 3"]);
    expect(await listsOf(seated(draft, 2))).toEqual(["a Noord Zuid", "b Zuid", "c Zuid Noord"]);
  });

  test("a rare spelling is offered for merging, but not a school with another number", () => {
    const times = new Map(
      Object.entries({
        Spinoza: 2,
        "Spinoza Lyceum": 40,
        "Lab 1": 30,
        "Lab 2": 2,
        Nrood: 1,
        Noord: 9,
      }),
    );
    expect([...times.keys()].map((name) => editing.likelyMeant(name, times))).toEqual([
      "Spinoza Lyceum",
      undefined,
      undefined,
      undefined,
      "Noord",
      undefined,
    ]);
  });

  test("the lists follow a school that is merged, renamed, removed and restored", async () => {
    let draft = setAside(await draftOf(form()));
    const apply = (next) => (draft = withFoundSchools(next));
    const at = (name) => rowOf(draft, "schools", name);
    apply(editing.mergeSchool(draft, at("Nrood"), "Noord"));
    apply(seated(draft, 2));
    apply(editCells(draft, "schools", [[at("Noord"), "school", "Het Noorden"]]));
    apply(removeRows(draft, "schools", [at("Zuid")]));
    expect(schoolsOf(draft.tables.schools)).toEqual(["Het Noorden", "West"]);
    expect((await listsOf(draft)).join()).toBe(
      "Anna Het Noorden,Bram Het Noorden,Cem Het Noorden West,Dewi Het Noorden West",
    );
    apply(editing.restoreRow(draft, "schools", at("Zuid")));
    expect((await listsOf(draft))[1]).toBe("Bram Zuid Het Noorden");
  });
});

describe("roles and cells", () => {
  test("two choices trade places, an id takes two columns, and other columns are carried", async () => {
    let draft = withRole(await repaired(), "students", 3, "choice1");
    draft = withRole(draft, "students", 0, "student");
    expect((await inputOf(draft)).students[1]).toEqual({
      id: "1-3-2027 10:01 Bram",
      choices: ["Noord", "Zuid"],
      extra: { "Broer of zus op": "Zuid" },
    });
  });

  test("a column that is set aside is no longer asked about, and is still carried", async () => {
    expect(await problemsIn(readDraft(await unanswered()))).toEqual(["column-may-count 1"]);
    const draft = await repaired();
    expect((await inputOf(draft)).students[1].extra["Broer of zus op"]).toBe("Zuid");
  });

  test("a doubt keeps the tables from being used, as it does the files", async () => {
    const students = file("form.csv", "name,first choice,1st choice\na,Noord,Zuid\nb,Zuid,West\n");
    expect(await problemsIn(readDraft(await draftOf(SCHOOLS, students)))).toEqual([
      "rival-columns 1",
    ]);
  });

  test("rules need no column in the file, and problems keep the file's row numbers", async () => {
    let draft = removeRows(await repaired(), "students", [1]);
    draft = editCells(draft, "students", [
      [3, "fixed_school", "West"],
      [3, "keep", "ja"],
      [4, "refused_by", "Oost"],
    ]);
    draft = editCells(draft, "schools", [
      [1, "minimum", "1"],
      [1, "reserved_low", "1"],
    ]);
    expect(await problemsIn(readDraft(draft))).toEqual(["rule-of-unknown-school 5"]);
    const { schools, students } = await inputOf(
      editCells(draft, "students", [[4, "refused_by", ""]]),
    );
    expect(schools[0]).toEqual({ id: "Noord", capacity: 2, minimum: 1, reserved: { low: 1 } });
    expect(students[1]).toMatchObject({ id: "Cem", fixedSchool: "West", keep: true });
  });

  test("dropping one spelling leaves the other faults to be seen", async () => {
    const draft = await draftOf(SCHOOLS, form([...ROWS, "1-3-2027 10:04,Eli,Oost,West,\n"]));
    expect(await problemsIn(readDraft(withSpelling(setAside(draft), "Nrood", null)))).toEqual([
      "unknown-choice 6",
    ]);
  });

  test("a project that says which row counts opens with the others removed", async () => {
    const twice = await draftOf(SCHOOLS, form([ROWS[0], ROWS[1], ROWS[0].replace("Zuid", "West")]));
    const stored = { ...(editing.toStored(setAside(twice)) as object), duplicates: "last" };
    expect(await listsOf(editing.fromStored(stored, "project.json"))).toEqual([
      "Bram Zuid Noord",
      "Anna Noord West",
    ]);
  });

  test("a column can have a second role, which the receipt repeats", async () => {
    const draft = await repaired();
    const students = editing.withSecondRole(draft.tables.students, 2, "priority");
    const { input, source } = await sourceOf(editing.withTable(draft, "students", students));
    expect(input.students[0]).toMatchObject({ choices: ["Noord", "Zuid"], priority: "Noord" });
    expect(source.files).toEqual({ schools: "schools.csv", students: "form.csv" });
  });
});

describe("a receipt's source", () => {
  test("has the files, with the options that give the same input", async () => {
    const { source } = await sourceOf(withRole(await repaired(), "students", 4, "priority"));
    expect(source).toEqual({
      files: { schools: "schools.csv", students: "form.csv" },
      sha256: { schools: expect.any(String), students: expect.any(String) },
      aliases: { Nrood: "Noord" },
      columns: { priority: "Broer of zus op" },
    });
  });

  test("is the workbook after a typed cell, and for pasted cells", async () => {
    const typed = editCells(await repaired(), "schools", [[1, "capacity", "3"]]);
    const pasted = setAside(await draftOf(SCHOOLS, { ...form(ROWS.slice(0, 3)), isPasted: true }));
    for (const draft of [typed, pasted])
      expect((await sourceOf(draft)).source).toEqual({
        files: { input: "schoolmatch-tables.xlsx" },
      });
  });

  test("the workbook keeps a column that the reader would give a role apart from the lists", async () => {
    const students = file(
      "s.csv",
      "student,Naam,keuze 1,keuze 2,groep\na,Anna,Noord,Zuid,8a\nb,Bram,Zuid,West,8b\n",
    );
    const draft = await draftOf(SCHOOLS, students);
    const { input } = await readDraft(
      withRole(withRole(draft, "students", 3, undefined), "students", 4, undefined),
    );
    expect(plain((await readBack(input)).students[0])).toEqual({
      id: "a",
      choices: ["Noord"],
      extra: { Naam: "Anna" },
    });
  });

  test("after any repairs, what the source names is read to the same digests", async () => {
    const start = await repaired();
    const school = fc.constantFrom("Noord", "Zuid", "West", "");
    const label = fc.constantFrom("Anna", "Bram", "Cem & Dewi", "a", "A", "1", "ja", "");
    const row = fc.integer({ min: 1, max: 4 });
    const cell = (role, text) =>
      fc.tuple(row, role, text).map((edit) => (draft) => editCells(draft, "students", [edit]));
    const repair = fc.oneof(
      cell(fc.constantFrom("choice2", "priority", "guaranteed_school", "refused_by"), school),
      cell(fc.constantFrom("twins", "friends", "group", "student"), label),
      row.map((index) => (draft) => removeRows(draft, "students", [index])),
      fc
        .tuple(
          fc.nat(4),
          fc.constantFrom(
            undefined,
            "student",
            "choice1",
            "choice3",
            "priority",
            "group",
            "friends",
          ),
        )
        .map(
          ([column, role]) =>
            (draft) =>
              withRole(draft, "students", column, role),
        ),
    );
    const used = { true: 0, false: 0 };
    await fc.assert(
      fc.asyncProperty(fc.array(repair, { minLength: 1, maxLength: 4 }), async (repairs) => {
        const draft = repairs.reduce((next, apply) => apply(next), start);
        if ((await problemsIn(readDraft(draft))).length > 0) return;
        const { input, source, isInFiles } = await sourceOf(draft);
        const { files: _, ...options } = source;
        const again = isInFiles
          ? (await readInput({ schools: SCHOOLS, students: form() }, options)).input
          : await readBack(input);
        used[isInFiles]++;
        expect(inputDigests(again)).toEqual(inputDigests(input));
      }),
      { numRuns: Number(process.env.REPAIRS ?? 100), seed: 16 },
    );
    expect(Math.min(used.true, used.false)).toBeGreaterThan(0);
  });
});

describe("a newer file", () => {
  async function worked() {
    let draft = withRole(
      withFoundSchools(withSpelling(await draftOf(form()), "Nrood", "Noord")),
      "students",
      4,
      "priority",
    );
    draft = removeRows(seated(draft, 2), "students", [1]);
    return editCells(draft, "students", [
      [2, "choice2", "West"],
      [3, "fixed_school", "West"],
      [5, "student", "Late"],
      [5, "choice1", "Zuid"],
    ]);
  }

  test("keeps roles, spellings, seats, pins and rows, in any order of its rows and columns", async () => {
    const turned = (line) => `${line.trim().split(",").reverse().join()}\n`;
    const before = await worked();
    const { draft, lost } = await drop(
      [form(ROWS.toReversed().map(turned), turned(HEADER))],
      before,
    );
    expect(lost).toEqual([]);
    expect(inputDigests(await inputOf(draft))).toEqual(inputDigests(await inputOf(before)));
  });

  test("goes first where it changed a cell itself, and names all that is lost", async () => {
    const rows = [
      ROWS[0],
      ROWS[1].replace("Noord", ""),
      "2-3-2027 09:00,Anna,West,,\n",
      "2-3-2027 09:01,Late,West,,\n",
    ];
    const { draft, lost } = await drop([form(rows)], await worked());
    expect(await listsOf(draft)).toEqual(["Bram Zuid", "Anna West", "Late West"]);
    expect(lost.map(({ what, id, text }) => [what, id, text])).toEqual([
      ["cell", "Bram", "West"],
      ["cell", "Cem", "West"],
      ["cell", "Late", "Zuid"],
      ["removal", "Anna", undefined],
    ]);
  });

  test("that gives an answer's number to another child does not hand it the repairs", async () => {
    const answers = (...rows) =>
      file("form.csv", `Id,Naam van uw kind,Keuze 1\n${rows.join("\n")}`);
    const first = await draftOf(
      SCHOOLS,
      answers("1,Anna Vos,Noord", "2,Bo Smit,Zuid", "3,Cem Ak,West"),
    );
    const pins = [2, 3].map((index) => [index, "fixed_school", "Noord"]);
    const before = editCells(removeRows(first, "students", [1]), "students", pins);
    const newer = answers("1,Gijs Laat,West", "2,Hanna Laat,West", "3,Cem Ak,Zuid");
    const { draft, lost } = await drop([newer], before);
    const { students } = await inputOf(draft);
    expect(students.map(({ id, fixedSchool }) => [id, fixedSchool])).toEqual([
      ["1", undefined],
      ["2", undefined],
      ["3", "Noord"],
    ]);
    expect(lost).toContainEqual(expect.objectContaining({ what: "cell", id: "2" }));
  });

  test("is read as scores only if it asks what the one before it did", async () => {
    const grid = (question) =>
      file("form.csv", `Naam,${question} [Noord],${question} [Zuid]\na,1,2\n`);
    const before = { ...(await draftOf(SCHOOLS, grid("Sterren"))), scores: true };
    const after = async (question) => listsOf((await drop([grid(question)], before)).draft);
    expect([await after("Sterren"), await after("Volgorde")]).toEqual([
      ["a Zuid Noord"],
      ["a Noord Zuid"],
    ]);
  });

  test("with the schools takes the place of typed seats, and names those that differ", async () => {
    const { draft, lost } = await drop([SCHOOLS], await worked());
    expect((await inputOf(draft)).schools.map(({ capacity }) => capacity)).toEqual([2, 2, 1]);
    expect(lost).toEqual([
      { table: "schools", what: "cell", id: "West", header: "capacity", text: "2" },
    ]);
  });
});

describe("a stored draft", () => {
  const stored = async () => {
    const draft = removeRows(
      withRole(await repaired(), "students", 4, "priority"),
      "students",
      [1],
    );
    return JSON.parse(
      JSON.stringify(editing.toStored(editCells(draft, "students", [[2, "keep", "yes"]]))),
    );
  };

  test("of version 1 gives its input by its own cells and roles", async () => {
    const text = readFileSync(join(import.meta.dirname, "golden/draft-1.json"), "utf8");
    const draft = editing.fromStored(JSON.parse(text), "project.json");
    expect(await listsOf(draft)).toEqual(["Bram Zuid Noord", "Cem Noord West", "Dewi Noord West"]);
    expect((await inputOf(draft)).students[0]).toMatchObject({ priority: "Zuid", keep: true });
    expect(new TextDecoder().decode(draft.files[1].bytes)).toBe(HEADER + ROWS.join(""));
  });

  test("of a later version is refused", async () => {
    const later = { ...(await stored()), version: 2 };
    expect(() => editing.fromStored(later, "project.json")).toThrow(/^project\.json: /);
  });

  test("with any part damaged is refused, or else read without a crash", async () => {
    const whole = await stored();
    const pathsIn = (value, path) =>
      Object.entries(value).flatMap(([key, inner]) => [
        [...path, key],
        ...(inner && typeof inner === "object" ? pathsIn(inner, [...path, key]) : []),
      ]);
    for (const path of pathsIn(whole, []).slice(1)) {
      for (const junk of [null, -1, 99, "x", {}]) {
        const copy = structuredClone(whole);
        path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = junk;
        const draft = editing.fromStored(copy, "project.json");
        const error =
          draft &&
          (await readDraft(draft).then(
            () => undefined,
            (thrown) => thrown,
          ));
        expect(error?.name ?? "InputError", path.join()).toBe("InputError");
      }
    }
  });
});

test("our own files are told from an input", async () => {
  const { input } = await readDraft(await repaired());
  const result = await allocate(input, { method: "da-stb", seed: "1" });
  const receipt = createReceipt(input, result);
  const kindOf = async (content) => (await recogniseOwnFile(file("given", content), open))?.kind;
  for (const format of ["csv", "xlsx", "json"])
    expect(await kindOf(await writeAllocation(input, result, format))).toBe("allocation");
  const long = [
    ["student", "school", "rank"],
    ["a", "Noord", 1],
  ];
  const others = [
    [await writeAllocation(input, result, "csv", { csvSeparator: ";" }), "allocation"],
    [JSON.stringify(receipt), "receipt"],
    [await packEvidence(input, result, receipt), "receipt"],
    ['{ "version": 1, "format": "schoolmatch-project" }', "project"],
    ["School,Nr.,Leerling,Voorkeur\nNoord,1,a,1\n", "list"],
    ["student,school,rank\na,Noord,1\na,Zuid,2\n", undefined],
    [
      await toXlsx({
        Students: long,
        Schools: [
          ["school", "capacity"],
          ["Noord", 1],
        ],
      }),
      undefined,
    ],
    [JSON.stringify({ version: 1, ...plain(input) }), undefined],
  ];
  for (const [content, kind] of others) expect(await kindOf(content)).toBe(kind);
});
