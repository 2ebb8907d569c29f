import { existsSync, mkdirSync, renameSync } from "node:fs";
import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

const SCHOOLS = "school,capacity\nNoord,2\nZuid,2\n";
const HEADER = "student,Naam,choice1,choice2,keep\n";
const ROWS = ["a,Ada Smit", "b,Bo Visser", "c,Cas Bos", "d,Dex Kok", "e,Eva Mol", "f,Fay Vos"];
const TODAY = "--schools schools.csv --students today.csv";
const studentsOf = (rows) => HEADER + rows.map((row) => `${row},Noord,Zuid,\n`).join("");
const schoolsIn = (text) =>
  Object.fromEntries(
    text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").slice(0, 2)),
  );

/** Six students for four seats. Then one at Noord withdraws, and one comes late. */
function afterTheDraw(method, more = "") {
  const space = workspace();
  space.write("schools.csv", SCHOOLS);
  space.write("students.csv", studentsOf(ROWS));
  space.run(
    `allocate ${TOWN} --method ${method} --seed 7 --out first.csv --receipt first.json${more}`,
  );
  const first = schoolsIn(space.read("first.csv"));
  const gone = Object.keys(first).find((id) => first[id] === "Noord");
  const rows = [...ROWS.filter((row) => row[0] !== gone), "z,Zoë Dam"];
  space.write("today.csv", studentsOf(rows));
  return { ...space, first, gone, rows };
}

test.each(["genetic", "da-stb", "amsterdam"])(
  "%s: an update, its documents and its receipt, and then another",
  (method) => {
    const { run, read, write, json, first, gone, rows } = afterTheDraw(method);
    const outputs =
      "--out second.csv --changes changes.csv --receipt second.json --report report.html --letters letters.html --lang nl";
    const { status, stdout } = run(
      `update ${TODAY} --allocation first.csv --method ${method} --seed 7 ${outputs} --carry`,
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Withdrew +1 student\nCame late +1 student, 0 with a seat\nGot a seat +1 student who had none/,
    );
    const second = schoolsIn(read("second.csv"));
    expect(Object.values(second).sort()).toEqual(["", "", "Noord", "Noord", "Zuid", "Zuid"]);
    for (const id of Object.keys(first).filter((one) => first[one] && one !== gone))
      expect(["Noord", first[id]]).toContain(second[id]);
    expect(read("second.csv")).toContain("Zoë Dam");
    expect(read("changes.csv")).toContain(`${gone},,afgemeld,Noord,1,,,De leerling is afgemeld.`);
    expect(read("changes.csv")).toContain("z,Zoë Dam,na-aanmelding");
    expect(read("report.html")).toContain('lang="nl"');
    expect(read("letters.html")).toContain("Zoë Dam");
    expect(json("verify second.json --allocation second.csv").verdict).toBe("matches");
    expect(run("explain --receipt second.json --student z").stdout).toContain(
      "applied after the allocation was published",
    );

    write("later.csv", studentsOf(rows));
    write("more.csv", SCHOOLS.replace("Zuid,2", "Zuid,4"));
    const third = json(
      "update --schools more.csv --students later.csv --allocation second.csv --previous-receipt second.json",
    );
    expect([third.unplaced, third.changes.map(({ kind, to }) => `${kind} ${to}`)]).toEqual([
      0,
      ["placed Zuid", "placed Zuid"],
    ]);
  },
);

test("da-mtb goes by its published lists, or by its receipt's files, and otherwise refuses", () => {
  const { run, read, write, json, path } = afterTheDraw(
    "da-mtb",
    " --waiting-lists lists.xlsx --lang nl",
  );
  const update = `update ${TODAY} --allocation first.csv`;
  const refused = run(`${update} --method da-mtb --seed 7 --out no.csv`);
  expect([refused.status, existsSync(path("no.csv"))]).toEqual([2, false]);
  expect(refused.stderr).toMatch(
    /--previous-lists: The first draw decides .* Add --previous-lists/,
  );

  run(
    `${update} --previous-receipt first.json --out one.csv --receipt one.json --waiting-lists one-lists.csv`,
  );
  run(
    `${update} --method da-mtb --seed 7 --previous-lists lists.xlsx --out two.csv --receipt two.json`,
  );
  expect(read("one.csv")).toBe(read("two.csv"));
  expect(json("verify one.json").verdict).toBe("matches");
  expect(run("explain --receipt two.json --student z").stdout).toMatch(
    /number \d on its waiting list/,
  );

  write("more.csv", SCHOOLS.replace("Noord,2", "Noord,3"));
  const next = json(
    "update --schools more.csv --students today.csv --allocation one.csv --previous-receipt one.json",
  );
  const firstInLine = read("one-lists.csv").match(/^Noord,1,[^,]*,(\w)/m)[1];
  expect(next.changes.find(({ to }) => to === "Noord").student).toBe(firstInLine);

  mkdirSync(path("old"));
  renameSync(path("lists.xlsx"), path("old/lists.xlsx"));
  expect(json("verify two.json --previous-lists old/lists.xlsx").verdict).toBe("matches");
  write("students.csv", read("today.csv"));
  expect(run(`${update} --previous-receipt first.json`).stderr).toContain("The first draw decides");
});

test("verify tells if the allocation that the update started from was changed", () => {
  const { run, read, write } = afterTheDraw("rsd");
  run(`update ${TODAY} --allocation first.csv --previous-receipt first.json --receipt second.json`);
  write("first.csv", read("first.csv").replace(/,6\n/, ",0\n"));
  expect(run("verify second.json")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("other ranks or lottery numbers"),
  });
});

test("a change that would cost a seat is refused with names, and nothing is written", () => {
  const { run, write, path, first } = afterTheDraw("da-stb");
  write("schools.csv", SCHOOLS.replace("Zuid,2", "Zuid,0"));
  const { status, stderr } = run(
    `update ${TOWN} --allocation first.csv --previous-receipt first.json --out new.csv`,
  );
  const [one, other] = Object.keys(first).filter((id) => first[id] === "Zuid");
  expect([status, existsSync(path("new.csv"))]).toEqual([2, false]);
  expect(stderr).toContain(
    `schools.csv, row 3: "Zuid" has 0 seats. That is 2 too few: students "${one}" and "${other}" would lose their seat. Give it 2 seats`,
  );
});

test.each([
  ["--previous-receipt first.json --out first.csv", "--out: first.csv is an input file"],
  [
    "--previous-receipt first.json --receipt ./first.json",
    "--receipt: ./first.json is an input file",
  ],
  [
    "--previous-receipt first.json --changes changes.xlsx",
    "--changes: That kind of file is not written",
  ],
  ["--previous-receipt first.json --seed 8", "--seed: The receipt already says"],
  [
    "--previous-receipt first.json --previous-lists first.csv",
    "first.csv: It does not hold waiting lists",
  ],
  [
    "--seed 7",
    "--method: An update goes by the method of the run that it follows. Give it, or add --previous-receipt",
  ],
])("%s is refused", (flags, message) => {
  const { run, read } = afterTheDraw("da-stb");
  const before = [read("first.csv"), read("first.json")];
  expect(run(`update ${TODAY} --allocation first.csv ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect([read("first.csv"), read("first.json")]).toEqual(before);
});

test("with nothing changed, the allocation is written again byte for byte", () => {
  const { run, read } = workspace();
  run(`allocate ${TOWN} --method boston --seed 2027 --out first.csv`);
  const { stdout, stderr } = run(
    `update ${TOWN} --allocation first.csv --method boston --seed 2027 --out -`,
  );
  expect([stdout, stderr]).toEqual([
    read("first.csv"),
    expect.stringContaining("Nobody's place has changed."),
  ]);
});

test("today's files are read with the flags of the previous receipt, unless told otherwise", () => {
  const { run, read, write } = workspace();
  write("schools.csv", SCHOOLS);
  write("students.csv", "Code,choice1,Notitie\na,Nrd,x\nb,Zuid,y\n");
  const flags = "--column student=Code --alias Nrd=Noord --ignore Notitie";
  run(`allocate ${TOWN} ${flags} --method rsd --seed 7 --out first.csv --receipt first.json`);
  const command = `update ${TODAY} --allocation first.csv --previous-receipt first.json`;

  write("today.csv", "Code,choice1,Notitie\na,Nrd,x\nb,Zuid,y\nc,Zd,z\n");
  const { status, reading } = run(`${command} --alias Zd=Zuid --receipt second.json`);
  expect(status).toBe(0);
  expect(reading).toContain("As in the previous receipt: --column, --ignore.");
  expect(JSON.parse(read("second.json")).source).toMatchObject({
    columns: { student: "Code" },
    aliases: { Nrd: "Noord", Zd: "Zuid" },
  });

  write("today.csv", "student,choice1\na,Noord\nb,Zuid\n");
  expect(run(command).status).toBe(2);
  expect(run(`${command} --read-afresh`).status).toBe(0);
});
