// Step 1 of the page, where an export can be read in two ways and a wrong guess would cost a seat.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, useBrowser } from "./support/browser.js";
import { ROOT, TOWN, workspace } from "./support/command.js";
import { openStep, placesIn } from "./support/input-step.js";

const SCHOOLS = "school,capacity\nNoord,9\nZuid,9\nWest,9\n";
const NUMBERED = `Id;E-mail;Naam;Naam van uw kind;Zet de scholen op volgorde
1;anonymous;;Anna de Vries;"Noord;Zuid;"
2;anonymous;;Bram Smit;"Zuid;Noord;"
3;anonymous;;anna de vries;"West;Noord;"
4;anonymous;;Bram Smit;"West;Zuid;"
5;anonymous;;Anna de Vries;"Zuid;West;"
`;
const BY_ADDRESS = `E-mailadres,Naam kind,Keuze 1
a@x.nl,Anna Vos,Noord
b@x.nl,Bram Jansen,Noord
b@x.nl,Cas Jansen,Zuid
b@x.nl,Cas Jansen,West
pa@x.nl,Anna Vos,Zuid
`;

describe.skipIf(!executablePath)("an export in doubt", () => {
  const browse = useBrowser();

  async function given(students, schools = SCHOOLS) {
    const user = await openStep(browse);
    if (schools) await user.give({ "scholen.csv": schools });
    await user.give({ "form.csv": students });
    return user;
  }

  test("a child who was sent in twice is found, though the form numbers its answers", async () => {
    const user = await given(NUMBERED);
    await user.sees('The same student seems to be in rows 2, 4 and 6: "Anna de Vries" and');
    expect(
      await user.page.getByRole("button", { name: /^Allocate/, disabled: false }).count(),
    ).toBe(0);
    await user.sees('Lists and letters take the name from "Naam van uw kind".');
    await expectAccessible(user.page);
    await user.press("The last row counts, for all");
    expect(await placesIn(user)).toEqual(["4 West", "5 Zuid"]);
  });

  test("namesakes stay two students, also in a newer export and a saved project", async () => {
    const { path } = workspace();
    const first = await given(NUMBERED);
    await first.press("Different students, in every case");
    await first.give({ "form.csv": `${NUMBERED}6;anonymous;;Bram Smit;"Noord;"\n` });
    await first.save(first.page.getByRole("button", { name: "Save project" }), path("saved.json"));
    const { step, sees } = await openStep(browse);
    await step.locator("input[type=file]").setInputFiles(path("saved.json"));
    await sees("1 problem to solve first");
    expect(await step.locator(".problem li p").allInnerTexts()).toEqual([
      expect.stringMatching(/rows 3, 5 and 7: "Bram Smit"\. Choose which row counts/),
    ]);
  });

  test("namesakes with a student number each raise no doubt", async () => {
    const user = await given("Leerlingnummer,Naam,Keuze 1\n1,Anna Vos,Noord\n2,Anna Vos,Zuid\n");
    await user.sees("2 students");
    expect(await user.step.locator(".callout").count()).toBe(0);
  });

  test("brothers under one address both take part", async () => {
    const user = await given(BY_ADDRESS);
    await user.press("The last row counts, for all");
    expect(await placesIn(user)).toEqual([
      "b@x.nl (Bram Jansen) Noord",
      "b@x.nl (Cas Jansen) West",
      "pa@x.nl Zuid",
    ]);
  });

  test("an answer holds only for the rows that were shown", async () => {
    const form =
      "Tijdstempel,Naam,Keuze 1\n8-1-2027 16:01,Emma,West\n4-1-2027 9:11,Daan,Zuid\n4-1-2027 9:10,Emma,Noord\n";
    const user = await given(form);
    await user.press("The last row counts, for all");
    expect(await placesIn(user)).toEqual(["Daan Zuid", "Emma West"]);
    await user.give({ "form.csv": `${form}9-1-2027 8:00,Daan,Noord\n` });
    await user.press("Two students");
    expect(await placesIn(user)).toEqual(["Daan (2) Noord", "Daan Zuid", "Emma West"]);
  });

  test("a stored project keeps its result while a question is open", async () => {
    const project = JSON.parse(
      readFileSync(join(ROOT, "tests/golden/project-1/project.json"), "utf8"),
    );
    const { students } = project.draft.tables;
    const column = students.header.length;
    students.header.push("Garantie");
    students.given.width = column + 1;
    students.given.rows[1][column] = "ja";
    const { page, give, press, sees } = await openStep(browse);
    await give({ "project.json": JSON.stringify(project) });
    await sees("seems to be about a guaranteed school");
    await page.getByText("12 of 13 students have a seat.").waitFor();
    await press("Do not use this column");
    await sees("13 students");
    await page.getByText("Out of date").waitFor({ state: "hidden" });
  });

  test("the first choice can also give priority", async () => {
    const user = await given("Naam,Keuze 1,Keuze 2\nAnna,Noord,Zuid\n");
    await user.unfold("Students");
    await user.field("Role of Keuze 1").selectOption({ label: "Choice 1 + Priority" });
    await user.unfold("How the tables were read");
    await user.sees(/choices in "Keuze 1", "Keuze 2", best first; also "Keuze 1" as priority/);
  });

  test("two students with one name and nothing else can both stay", async () => {
    const user = await given("Naam,Keuze 1\nAnna,Noord\nAnna,Zuid\n");
    await user.press("Two students");
    expect(await placesIn(user)).toEqual(["Anna (2) Zuid", "Anna Noord"]);
  });

  test.each([
    ["columns", "Keuze 1;Keuze 2", "Noord;Zuid"],
    ["one cell", "Voorkeuren", "Noord, Zuid"],
    ["a grid", "Kies [Zuid];Kies [Noord]", "2e keuze;1e keuze"],
  ])("a yes becomes priority at the first choice, with lists in %s", async (_, header, list) => {
    const rows = [..."abcdef"].map((id) => `${id};${list};${id === "e" ? "Ja" : "Nee"}`);
    const user = await given(
      [`Naam;${header};Zit er een broer of zus op school?`, ...rows].join("\n"),
      "school,capacity\nNoord,1\nZuid,9\n",
    );
    await user.sees("seems to be about priority");
    await user.press("Use as: Priority", "Yes means: at their first choice");
    expect(await placesIn(user)).toContain("e Noord");
  });

  test.each([", ", ","])("a name that %j cut in two is joined again", async (comma) => {
    const lists = [
      "Noord, Lyceum, oost",
      "Lyceum, west, Lyceum, oost",
      "Zuid, Noord",
      "Noord, Zuid",
    ];
    const rows = lists.map((list, id) => `k${id},"${list.replaceAll(", ", comma)}"`);
    const { step, press, field } = await given(["Naam,Voorkeuren", ...rows].join("\n"), "");
    await field("Seats for all that are empty").fill("2");
    await press("Fill in");
    await press(...["oost", "west"].map((site) => `Read "Lyceum${comma}${site}" as one school`));
    const names = await step.locator("#schools-table tbody th").allInnerTexts();
    expect(names.map((name) => name.replace(/ Added$/, ""))).toEqual([
      "Noord",
      "Zuid",
      `Lyceum${comma}oost`,
      `Lyceum${comma}west`,
    ]);
  });

  test("a file with only the late students says who would go, and can be added instead", async () => {
    const user = await given("Naam,Keuze 1,Keuze 2\nAnna,Noord,Zuid\nBram,Zuid,\nCem,West,\n");
    await user.unfold("Students");
    await user.press("Withdraw: Cem");
    await user.give({ "late.csv": "Keuze 1;Naam\nWest;Dewi\n" });
    await user.sees('2 students are not in it and no longer take part, among them "Anna".');
    await user.press("Keep both: add these rows to the earlier ones");
    expect(await placesIn(user)).toEqual(["Anna Noord", "Bram Zuid", "Dewi West"]);
    await user.give({ "form.csv": "Naam,Keuze 1,Keuze 2\nAnna,Noord,Zuid\nCem,West,\n" });
    await user.sees('"Bram" is not in it, and no longer takes part.');
    expect(await placesIn(user)).toEqual(["Anna Noord", "Dewi West"]);
  });

  test("a corrected name under the same student number is nobody who went", async () => {
    const user = await given("Leerlingnummer,Naam,Keuze 1\n1,Ana Vos,Noord\n2,Bo Smit,Zuid\n");
    await user.give({ "form.csv": "Leerlingnummer,Naam,Keuze 1\n1,Anna Vos,Noord\n" });
    await user.sees('"Bo Smit" is not in it');
  });

  test.each(["en", "nl"])("our lists, letters and report in %s replace nothing", async (lang) => {
    const { run, read, write } = workspace();
    write("schools.csv", SCHOOLS.replaceAll("9", "1"));
    write("students.csv", "student,choice1\na,Noord\nb,Noord\nc,Noord\n");
    const options = `${TOWN} --lang ${lang}`;
    run(
      `allocate ${options} --method da-stb --seed 1 --out a.csv --receipt r.json --by-hand hand.csv --letters letters.html --report report.html`,
    );
    write("schools.csv", SCHOOLS);
    run(
      `update ${options} --allocation a.csv --previous-receipt r.json --out b.csv --changes changes.csv`,
    );
    const user = await given(read("students.csv"));
    for (const name of ["hand.csv", "changes.csv", "letters.html", "report.html"]) {
      await user.give({ [name]: read(name) });
      await user.sees(`${name} is a list, letter or report of an allocation`);
    }
    await user.sees("3 students");
  });

  const fromZero = Array.from({ length: 30 }, (_, id) => `k${id};${id ? "2;1;0" : "1;0;2"}`);
  test.each([
    [
      "headers that number the choices",
      ["Naam;1;2;3\na;4;2;1\nb;1;2;3\nc;5;3;1\n", "school,capacity\n1,2\n2,2\n3,2\n4,2\n5,2\n"],
      "They number the choices",
      "a 4",
    ],
    [
      "headers that are schools",
      ["Naam;1;2;3\na;4;2;1\nb;1;2;3\nc;5;3;1\n", "school,capacity\n1,2\n2,2\n3,2\n4,2\n5,2\n"],
      "They are schools",
      "a 3",
    ],
    [
      "a list under a doubtful header",
      ["Naam,Scholen waar je niet heen wilt\na,West;Zuid\nb,Zuid;West\n"],
      "Use as: Whole list",
      "a West",
    ],
    [
      "a point between thousands",
      ["Naam;Keuze 1\na;Noord\nb;Noord\n", "School;Plaatsen\nNoord;1.200\nZuid;2.500\n"],
      "Read them as whole numbers",
      "b Noord",
    ],
    [
      "ranks from zero",
      [["Naam;Noord;Zuid;West", ...fromZero].join("\n"), SCHOOLS.replaceAll("9", "30")],
      "Ranks: 0 is best",
      "k0 Zuid",
    ],
    [
      "scores",
      ["Naam;Score Noord;Score Zuid\na;1;2\n", SCHOOLS],
      "Read as scores: the highest is best",
      "a Zuid",
    ],
    [
      "ranks under a header of scores",
      ["Naam;Score Noord;Score Zuid\na;1;2\n", SCHOOLS],
      "Ranks: 1 is best",
      "a Noord",
    ],
    [
      "a distance",
      ["Naam;Keuze 1;Afstand\na;Zuid;300\n", SCHOOLS],
      "Do not use this column",
      "a Zuid",
    ],
    [
      "a group that is spelt otherwise",
      [
        "Naam;Groep;Keuze 1\na;;Zuid\nb;Low-income;Zuid\n",
        "school,capacity,reserved_low\nZuid,1,1\n",
      ],
      'It is the group "low"',
      "b Zuid",
    ],
    [
      "a misspelt twin",
      ["Naam;Tweeling;Keuze 1\nAnna Vos;Bram Voss;Zuid\nBram Vos;;Zuid\n", SCHOOLS],
      'Yes, "Bram Vos"',
      "Anna Vos Zuid",
    ],
    [
      "a level between two others",
      ["Naam;Advies;Keuze 1\na;havo/vwo;Zuid\n", "school,capacity,levels\nZuid,2,vwo\n"],
      'Zuid also admits "havo/vwo"',
      "a Zuid",
    ],
  ])("one button settles %s", async (_, [students, schools], label, place) => {
    const user = await given(students, schools);
    expect(await user.step.locator(".callout li").count()).toBe(1);
    await user.press(label);
    expect(await placesIn(user)).toContain(place);
  });
});
