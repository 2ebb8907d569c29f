// Step 1 of the page: from a form's export to an input that can be used.
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, tabTo, useBrowser } from "./support/browser.js";
import { TOWN, workspace } from "./support/command.js";
import { openStep, placesIn } from "./support/input-step.js";

const FORM = `Tijdstempel,Naam,Wat is je eerste keuze?,Wat is je tweede keuze?,Broer of zus op
1-3-2027 10:00:00,Anna,Noord,Zuid,
1-3-2027 10:01:00,Bram,Zuid,Noord,Zuid
1-3-2027 10:02:00,Zoë,Noord,West,
1-3-2027 10:03:00,Dewi,Nrood,West,
1-3-2027 10:04:00,Eli,Noord,Zuid,
2-3-2027 09:00:00,Anna,West,Noord,
`;
const SCHOOLS = "School;Aantal plaatsen\nNoord;2\nZuid;2\nWest;1\n";
const READ = "Your files were read.";

describe.skipIf(!executablePath)("getting in", () => {
  const browse = useBrowser();

  const open = (options?) => openStep(browse, options);

  test("a lone export becomes an input by keyboard alone, in Dutch", async () => {
    const user = await open({ locale: "nl-NL" });
    const { page, step, button, field, sees, give } = user;
    const enter = async (target) => {
      await tabTo(page, target);
      await page.keyboard.press("Enter");
    };
    await expectAccessible(page);
    await give({ "form.csv": FORM });
    await sees("Los eerst 2 problemen op. Vul het aantal plaatsen in van 4 scholen.");
    await expectAccessible(page);
    await enter(button("Bij iedereen telt de laatste rij"));
    await sees("Verwijderd");
    await enter(button("Gebruiken als: Voorrang"));
    await enter(button('Samenvoegen met "Noord"'));
    await sees("Vul het aantal plaatsen in van 3 scholen.");
    await page.keyboard.press("Shift+Tab");
    await tabTo(page, field("Plaatsen van Noord"));
    await page.keyboard.type("3\n1\n1");
    await sees("5 leerlingen, 3 scholen en 5 plaatsen.");
    await enter(button("Tabellen inklappen"));
    await expect.poll(() => step.locator("table").count()).toBe(0);
    await expectAccessible(page);
    expect(await placesIn(user, "Tabellen downloaden")).toEqual([
      "Anna West",
      "Bram Zuid",
      "Dewi Noord",
      "Eli Noord",
      "Zoë Noord",
    ]);
  });

  test("a suggestion mends all its rows, can be undone, and is reworded with the language", async () => {
    const { page, step, press, sees, give } = await open();
    await give({ "scholen.csv": SCHOOLS, "form.csv": FORM.replace("Eli,Noord", "Eli,Nrood") });
    await sees('Did you mean "Noord"?');
    await press("Show the 2 rows");
    expect(await step.locator("#students-table tbody th").allInnerTexts()).toEqual([
      "5 Has a problem",
      "6 Has a problem",
    ]);
    await press("Keep row 2", "Do not use this column", 'Yes, "Noord"');
    await sees(READ);
    expect(await step.locator("table").count()).toBe(0);
    await press("Undo");
    await page.getByRole("button", { name: "Nederlands" }).click();
    await sees('Bedoelt u "Noord"?');
    expect(await step.innerText()).not.toMatch(/\b(?:the|row|column|choice)\b/i);
  });

  test("students withdraw, come late and get pins, and a corrected file keeps all that", async () => {
    const user = await open();
    const { page, step, press, sees, give, field, unfold } = user;
    await give({ "scholen.csv": SCHOOLS, "form.csv": FORM });
    await press('Yes, "Noord"', "The last row counts, for all", "Do not use this column");
    await unfold("Students");
    await field("Search the students").fill("zoe");
    await sees("1 to 1 of 1 row");
    await press("Withdraw: Zoë", "Add a student");
    await field("Naam").fill("bram");
    await field("Choice 1").fill("West");
    await press("Save");
    await sees('"bram" is already in row 3.');
    await expectAccessible(page);
    await field("Naam").fill("Finn");
    await field("Fixed school").fill("Zuid");
    await field("Keeps their seat").check();
    await press("Save");
    await unfold("Schools");
    await field("Seats of Noord").fill("3");
    await sees("5 students, 3 schools and 6 seats.");
    await give({ "form.csv": `${FORM}3-3-2027 08:00:00,Gül,Noord,,\n` });
    await sees("6 students, 3 schools and 6 seats.");
    expect(await placesIn(user)).toEqual([
      "Anna West",
      "Bram Zuid",
      "Dewi Noord",
      "Eli Noord",
      "Finn Zuid",
      "Gül Noord",
    ]);
    await give({ "scholen.csv": SCHOOLS.replace("Noord;2", "Noord;4") });
    expect(await step.locator(".lost").innerText()).toBe(
      'Schools, "Noord": you had typed "3" under "Aantal plaatsen".',
    );
    await expectAccessible(page);
  });

  test("arrow keys in a role's menu leave the other columns as they were", async () => {
    const { page, give, field, sees } = await open();
    await give({ "form.csv": FORM });
    const menu = field("Role of Broer of zus op");
    await menu.focus();
    for (let presses = 0; presses < 20 && (await menu.inputValue()) !== "priority"; presses++)
      await page.keyboard.press("ArrowDown");
    await sees("Type the seats of 4 schools.");
    const roles = ["Naam", "Wat is je eerste keuze?", "Wat is je tweede keuze?", "Broer of zus op"];
    expect(await Promise.all(roles.map((name) => field(`Role of ${name}`).inputValue()))).toEqual([
      "student",
      "choice1",
      "choice2",
      "priority",
    ]);
  });

  test("pasted points are read as scores, and a rule needs no column", async () => {
    const user = await open();
    const { step, press, field, sees } = user;
    await press("Paste cells");
    await step
      .locator("textarea")
      .fill("Name\tPoints [Art]\tPoints [Band]\nAda\t70\t30\nBo\t20\t80\nCy\t60\t40\n");
    await press("Use these cells", "Read as scores: the highest is best");
    await field("Seats for all that are empty").fill("2");
    await press("Fill in");
    await sees(READ);
    expect(await placesIn(user)).toEqual(["Ada Art", "Bo Band", "Cy Art"]);

    await press("Edit: Art");
    await field("Minimum").fill("4");
    await press("Save");
    await sees('School "Art" has a minimum of 4, but can take only 2.');
  });

  test.each([
    [
      "rival columns",
      "name,first choice,1st choice\na,Noord,Zuid\nb,Zuid,West\n",
      ["Use column C (1st choice)"],
    ],
    [
      "a misspelt header",
      "student,choice1,fixed_shcool\na,Noord,Zuid\nb,West,\n",
      ["Use as: Fixed school"],
    ],
    [
      "a column that may be no choice",
      "name,Pick,Previous school\na,Zuid,Noord\nb,West,Noord\n",
      ["Do not use this column"],
    ],
    [
      "a table on its side",
      "school,a,b\nNoord,2,3\nZuid,1,2\nWest,3,1\n",
      ["Turn the table round"],
    ],
    [
      "a repeat and a stranger",
      "student,choice1,choice2\na,Zuid,Zuid\nb,Elders,West\n",
      ["Drop the repeats", "Drop this choice"],
    ],
    ["a row of sums", "student,choice1\na,Zuid\nb,West\nTotal,\n", ["Remove the row"]],
    ["a stray cell", "student,choice1\na,Zuid,see note\nb,West\n", ["Do not use this column"]],
  ])("the buttons solve %s", async (_, students, buttons) => {
    const user = await open();
    await user.give({ "scholen.csv": SCHOOLS });
    await user.sees("Now add a file with the students.");
    await user.give({ "form.csv": students });
    await user.press(...buttons);
    expect(await placesIn(user)).toEqual(["a Zuid", "b West"]);
  });

  test("a table without lists asks for the column that has them", async () => {
    const { step, give, field, sees } = await open();
    await give({ "form.csv": "Naam,Antwoord\nAnna,Noord\nBram,Zuid\n" });
    expect(await step.locator(".problem li").allInnerTexts()).toEqual([
      expect.stringContaining("No column was found that holds the students' choices."),
    ]);
    await field("Role of Antwoord").selectOption("choice1");
    await sees("Type the seats of 2 schools.");
  });

  test("our own files, and one that cannot be opened, leave the tables alone", async () => {
    const { run, read } = workspace();
    run(`allocate ${TOWN} --seed 1 --out a.csv --receipt r.json`);
    const { step, give, sees } = await open();
    await give({ "schools.csv": read("schools.csv"), "students.csv": read("students.csv") });
    await give({ "a.csv": read("a.csv"), "r.json": read("r.json") });
    await sees("a.csv is an allocation, so it does not replace your tables.");
    await sees("r.json is a receipt, so it does not replace your tables.");
    await give({ "students.csv": 'student,choice1\n"a,Noord\n' });
    await sees("A quotation mark opens a cell here");
    await sees(READ);
    expect(await step.locator(".given-files b").allInnerTexts()).toEqual([
      "schools.csv",
      "students.csv",
    ]);
  });

  test("a receipt verifies with the files while options suffice, and after that with the tables", async () => {
    const { run, path, write, read } = workspace();
    const { page, give, press, save, button, field, sees, unfold } = await open();
    page.on("dialog", (dialog) => dialog.accept());
    const verify = async () => {
      await page
        .getByRole("button", { name: /^Allocate/ })
        .first()
        .click();

      await page.getByText("Out of date").waitFor({ state: "hidden" });
      await save(page.getByRole("button", { name: "Receipt", exact: true }), path("receipt.json"));
      expect(run("verify receipt.json").stdout).toContain("The receipt matches.");
      return JSON.parse(read("receipt.json")).source;
    };
    write("form.csv", FORM);
    write("scholen.csv", SCHOOLS);
    await give({ "scholen.csv": SCHOOLS, "form.csv": FORM });
    await press('Yes, "Noord"', "The first row counts, for all", "Use as: Priority");
    expect(await verify()).toMatchObject({ files: { students: "form.csv" }, duplicates: "first" });
    await unfold("Schools");
    await field("Seats of West").fill("4");
    await sees("8 seats.");
    await save(button("Download the tables"), path("schoolmatch-tables.xlsx"));
    expect(await verify()).toEqual({ files: { input: "schoolmatch-tables.xlsx" } });
  });

  test("a project brings back tables that are half repaired", async () => {
    const { path } = workspace();
    const first = await open();
    await first.give({ "form.csv": FORM });
    await first.press("Keep row 7", "Do not use this column", 'Merge with "Noord"');
    await first.field("Seats of Noord").fill("3");
    await first.save(first.page.getByRole("button", { name: "Save project" }), path("saved.json"));
    const { step, sees, field } = await open();
    await step.locator("input[type=file]").setInputFiles(path("saved.json"));
    await sees("Type the seats of 2 schools.");
    for (const school of ["West", "Zuid"]) await field(`Seats of ${school}`).fill("1");
    await sees("5 students, 3 schools and 5 seats.");
  });

  test("the example city is shown a page at a time", async () => {
    const { step, press, sees, unfold, field } = await open();
    await press("Try an example city");
    await unfold("Students");
    await press("Next");
    await sees(/9 to 16 of [\d,]+ rows/);
    const id = await step.locator("tbody td").first().innerText();
    await field("Search the students").fill(id);
    expect(await step.locator("tbody th").first().innerText()).toBe("10");
  });
});
