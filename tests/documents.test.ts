import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { executablePath } from "./support/browser.js";
import { TOWN, workspace } from "./support/command.js";

const SCHOOLS = "school,plaatsen\nNoord,1\nZuid,1\nWest,2\n";
const FORM = `Leerlingnummer,Lotnummer,Naam ouder,Voornaam kind,Tussenvoegsel,Achternaam kind,Keuze 1,Keuze 2,Allergie
11,1,P. Ouder,Noor,van der,Berg,Noord,Zuid,pinda
12,2,Q. Ouder,Sem,,Aalders,Noord,Zuid,melk
13,3,R. Ouder,Zoë,de,Wit,Noord,Zuid,
`;
const DRAW = `allocate ${TOWN} --seed 1 --method da-stb`;
const CITY = `allocate ${TOWN} --seed 1 --method amsterdam --complete-list 2`;

function office() {
  const folder = workspace();
  folder.write("schools.csv", SCHOOLS);
  folder.write("students.csv", FORM);
  const lines = (name) =>
    folder
      .read(name)
      .replace(/^\uFEFF/, "")
      .trimEnd()
      .split("\n");
  return { ...folder, lines };
}

test("one run writes every document, with names, and nothing else of the form", () => {
  const { run, read, lines } = office();
  const { status, stderr } = run(
    `${DRAW} --lang nl --out out.csv --class-lists lists.csv --waiting-lists waiting.csv --by-hand hand.csv --letters letters.html --report report.html --receipt receipt.json`,
  );
  expect(status).toBe(0);
  expect(stderr).toContain('not used: "Naam ouder" and "Allergie"');
  expect(lines("out.csv")[0]).toBe("student,school,rank,lottery");
  expect(lines("lists.csv")).toEqual([
    "School,Nr.,Naam,Leerling,Voorkeur",
    "Noord,1,Noor van der Berg,11,1",
    "Zuid,1,Sem Aalders,12,2",
    "Niet geplaatst,1,Zoë de Wit,13,",
  ]);
  expect(lines("waiting.csv")).toContain("Noord,2,Zoë de Wit,13,1,3,Niet geplaatst,1");
  expect(lines("hand.csv")[1]).toBe("Zoë de Wit,13,3,Noord,Zuid,West (2)");
  expect(read("letters.html").match(/<article/g)).toHaveLength(3);
  expect(read("letters.html")).not.toContain(
    JSON.parse(read("receipt.json")).result.sha256.slice(0, 16),
  );
  for (const name of ["letters.html", "report.html"])
    expect(read(name)).toContain('<html lang="nl">');
  for (const name of ["lists.csv", "waiting.csv", "hand.csv", "letters.html"])
    expect(read(name)).not.toMatch(/\. Ouder|pinda|melk/);
  expect(run("verify receipt.json").status).toBe(0);
});

test.each(["--carry Allergie", "--carry allergie,VOORNAAMKIND", "--carry", "--json"])(
  "with %s, documents change nothing in --out",
  (flags) => {
    const { run, read } = office();
    run(`${DRAW} ${flags} --out alone.csv`);
    run(`${DRAW} ${flags} --out beside.csv --class-lists lists.csv`);
    expect(read("beside.csv")).toBe(read("alone.csv"));
    expect(read("lists.csv")).toContain("Noor van der Berg");
  },
);

test.each([[[]], [["--carry", "--out", "out.csv"]]])(
  "--names overrules the guess, with %j",
  (more) => {
    const { run, lines } = office();
    run([
      ...DRAW.split(" "),
      ...more,
      "--class-lists",
      "l.csv",
      "--names",
      "achternaam_kind,Voornaam kind",
    ]);
    expect(lines("l.csv")[1]).toBe("Noord,1,Berg Noor,11,1");
  },
);

test("students that come through a pipe have their names too", () => {
  const { shell } = office();
  const { stdout } = shell(
    "schoolmatch allocate --schools schools.csv --students <(cat students.csv) --method da-stb --class-lists -",
  );
  expect(stdout).toMatch(/^School,No\.,Name,Student,Choice\n.*Noor van der Berg/s);
  expect(stdout).not.toContain("Method");
});

test("it warns where it finds no names", () => {
  const { run } = workspace();
  expect(run(`${DRAW} --class-lists lists.csv`).stderr).toContain('add --names "HEADER"');
  expect(office().run(`${DRAW} --class-lists lists.csv`).stderr).not.toContain("--names");
});

test("amsterdam's lists stay plain, unless a language, names or a workbook is asked for", () => {
  const { run, lines, read } = office();
  run(`${CITY} --reserve-lists reserve.csv --by-hand hand.csv --letters letters.html`);
  expect(lines("reserve.csv")[0]).toBe("school,place,student,rank,lottery");
  expect(lines("hand.csv")).toEqual(["student,lottery,choice1,choice2", "13,3,Noord,Zuid"]);
  run(`${CITY} --reserve-lists reserve.csv --by-hand hand.csv --lang en`);
  expect(lines("reserve.csv")[1]).toBe("Noord,1,Zoë de Wit,13,1,3,Not placed,1");
  expect(lines("hand.csv")[1]).toBe("Zoë de Wit,13,3,Noord,Zuid,West (2)");
  run(`${CITY} --reserve-lists reserve.xlsx --by-hand hand.xlsx`);
  for (const name of ["reserve.xlsx", "hand.xlsx"]) expect(read(name)).toMatch(/^PK/);
});

test("letters can be for some students, with the office's own lines", () => {
  const { run, read } = office();
  run(
    `${DRAW} --letters l.html --letters-for 13 --sender Office\\nStreet --date Monday --closing Bye.`,
  );
  expect(read("l.html").match(/<article/g)).toHaveLength(1);
  expect(read("l.html")).toMatch(/Office<br>Street.*Monday.*Zoë de Wit.*<p>Bye\.<\/p>/s);
});

test.each([
  [`allocate ${TOWN} --waiting-lists w.csv`, "such as --method da-stb"],
  [`${DRAW} --letters l.pdf`, "Use .html. A browser prints"],
  [`${DRAW} --waiting-lists w.html`, "Use .csv or .xlsx."],
  [`${CITY} --lang nl --reserve-lists r.html`, "Use .csv or .xlsx."],
  [`${DRAW} --letters l.html --lang de`, "en or nl"],
  [`${DRAW} --lang nl`, "--letters"],
  [`${DRAW} --names Voornaam`, "Add --class-lists"],
  [`${DRAW} --class-lists c.csv --date Monday`, "Add --letters."],
  [
    `${DRAW} --class-lists c.csv --names Roepnaam`,
    '--names: The students have no column "Roepnaam"',
  ],
  [`${DRAW} --letters l.html --letters-for 14`, 'There is no student "14"'],
  [`${DRAW} --class-lists students.csv`, "never overwritten"],
  [`${DRAW} --class-lists l.html --letters l.html`, "also given for another output"],
])("%s is refused, and nothing is written", (args, remedy) => {
  const { run, path } = office();
  const { status, stderr } = run(`${args} --out out.csv`);
  expect(stderr).toContain(remedy);
  expect([status, existsSync(path("out.csv"))]).toEqual([2, false]);
});

describe.skipIf(!executablePath)("on paper", () => {
  test.each(["en", "nl"])(
    "a letter in %s with twelve refusals and long names takes one page",
    async (language) => {
      const { run, write, path } = workspace();
      const schools = Array.from(
        { length: 12 },
        (_, n) => `Gerrit van der Veen College ${n} havo-vwo`,
      );
      const row = (id) =>
        `${id},Maximiliaan-Alexander van Voorst tot Voorst de la Fontaine,${schools}`;
      write("schools.csv", `school,capacity\n${schools.map((school) => `${school},1`).join("\n")}`);
      write(
        "students.csv",
        `student,name,${schools.map((_, n) => `choice${n + 1}`)}\n${Array.from({ length: 14 }, (_, id) => row(id)).join("\n")}`,
      );
      run(
        `${CITY} --lang ${language} --letters l.html --sender Office\\nStreet\\nTown --date Monday`,
      );
      const browser = await chromium.launch({
        executablePath,
        args: ["--disable-background-networking"],
      });
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.goto(pathToFileURL(path("l.html")).href);
      await page.pdf({ path: path("l.pdf"), preferCSSPageSize: true });
      expect(readFileSync(path("l.pdf"), "latin1").match(/\/Type \/Page\b/g)).toHaveLength(14);
    },
  );
});

test("an update writes letters to those who have news, or on request to all", () => {
  const { run, read, write } = office();
  run(`${DRAW} --out first.csv`);
  const update = `update ${TOWN} --allocation first.csv --method da-stb --seed 1 --letters l.html`;
  const named = () => read("l.html").match(/(?<=guardians of <b>)[^<]+/g);
  expect(run(update).stderr).toContain("Nobody has a new place");
  write("students.csv", FORM.replace(/^12,.*\n/m, ""));
  run(update);
  expect(named()).toEqual(["Zoë de Wit"]);
  run(`${update} --letters-for all`);
  expect(named()).toEqual(["Noor van der Berg", "Zoë de Wit"]);
});
