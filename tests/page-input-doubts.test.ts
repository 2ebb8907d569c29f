// Step 1 of the page, where an export can be read in two ways and a wrong guess would cost a seat.
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, useBrowser } from "./support/browser.js";
import { TOWN, workspace } from "./support/command.js";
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
    await user.sees('"Anna de Vries" in row 2 and "anna de vries" in row 4 count as two students');
    await user.sees('Lists and letters take the name from "Naam van uw kind".');
    await expectAccessible(user.page);
    await user.press("The last row counts, for all");
    expect(await placesIn(user)).toEqual(["4 West", "5 Zuid"]);
  });

  test("namesakes stay two students, also in a newer export and a saved project", async () => {
    const { path } = workspace();
    const first = await given(NUMBERED);
    await first.press("Two students, in every pair");
    await first.give({ "form.csv": `${NUMBERED}6;anonymous;;Bram Smit;"Noord;"\n` });
    await first.save(first.page.getByRole("button", { name: "Save project" }), path("saved.json"));
    const { step, sees } = await openStep(browse);
    await step.locator("input[type=file]").setInputFiles(path("saved.json"));
    await sees("6 students");
    expect(await step.locator(".warning li p").allInnerTexts()).toEqual([
      expect.stringMatching(/"Bram Smit" in row 3 and "Bram Smit" in row 7 .* twice\. Is this/),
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
    await user.sees('"Bram Jansen" in row 3 and "Cas Jansen" in row 4 both go by "b@x.nl"');
    await user.press("Keep row 6", "Two students");
    expect(await placesIn(user)).toEqual(["b@x.nl (2) West", "b@x.nl Noord", "pa@x.nl Zuid"]);
  });

  test("no button drops all who share an address, and twins are not asked about", async () => {
    const rows = ["A,a,t", "B,a,t", "C,c,", "D,c,", "E,e,", "F,e,"].map((row) =>
      row.replace(/,(\w),/, " Vos,Noord,$1@x.nl,"),
    );
    const user = await given(["Naam,Keuze 1,E-mail,Tweeling", ...rows].join("\n"));
    await user.sees(/"C Vos" in row 4 and "D Vos" in row 5 have one e-mail address.* 1 more pair/);
    expect(await user.button("The last row counts, for all").count()).toBe(0);
    await user.press("Two students");
    // A second Enter must not answer for the next pair.
    await user.page.keyboard.press("Enter");
    await user.sees('"E Vos" in row 6');
  });

  test("two students with one name and nothing else can both stay", async () => {
    const user = await given("Naam,Keuze 1\nAnna,Noord\nAnna,Zuid\n");
    await user.press("Two students: number the second");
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
    await user.sees("6 students");
    expect(await placesIn(user)).not.toContain("e Noord");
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
      "Add 1 to every number",
      "k0 Zuid",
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
