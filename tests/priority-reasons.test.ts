// What the command and the page tell a planner and a family about priority under the default method.
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, useBrowser } from "./support/browser.js";
import { TOWN, workspace } from "./support/command.js";
import { acceptDialogs, builtPage, button, tab, upload } from "./support/page.js";

/** Priority costs Cy the only school on their list, though Bo could have gone to South. */
function town() {
  const folder = workspace();
  folder.write("schools.csv", "school,capacity\nNorth,2\nSouth,2\n");
  folder.write("students.csv", "student,choice1,choice2\nAda,North,\nBo,North,South\nCy,North,\n");
  folder.write("priorities.csv", "school,student,priority\nNorth,Ada,1\nNorth,Bo,2\nNorth,Cy,3\n");
  return folder;
}

const FILES = `${TOWN} --priorities priorities.csv`;
const REACHED = "The weakest priority class that it admitted was 2;";
const PRICE = "Without priority, 1 more student could be placed.";
const inOneLine = (text) => text.replace(/\s+/g, " ");

test("the summary and the report give the price of priority, and letters and explain the class reached", () => {
  const { run, read } = town();
  const { stdout } = run(
    `allocate ${FILES} --seed 1 --report report.html --letters letters.html --receipt receipt.json`,
  );
  for (const text of [stdout, read("report.html")]) expect(inOneLine(text)).toContain(PRICE);
  expect(read("letters.html")).toContain(REACHED);
  expect(inOneLine(run("explain --student Cy --receipt receipt.json").stdout)).toContain(
    `It is full. ${REACHED} this student's class there is 3.`,
  );
});

test("beside reserved seats, neither price is passed off as that of the rules or of priority alone", () => {
  const { run, write } = town();
  write("schools.csv", "school,capacity,reserved_local\nNorth,2,1\nSouth,2,\n");
  write(
    "students.csv",
    "student,group,choice1,choice2\nAda,,North,\nBo,local,North,South\nCy,,North,\n",
  );
  const summary = inOneLine(run(`allocate ${FILES} --seed 1`).stdout);
  expect(summary).toContain("In this comparison priority does not count.");
  expect(summary).toContain(`${PRICE} Not all of that difference need be due to priority.`);
});

describe.skipIf(!executablePath)("the page", () => {
  const open = useBrowser();

  test("keeps priority without asking, and passes a student over only once it is waived", async () => {
    const { path } = town();
    const page = await open(await builtPage());
    acceptDialogs(page);
    await upload(page, ...["students", "schools", "priorities"].map((name) => path(`${name}.csv`)));
    await page.getByRole("radio", { name: "No", exact: true }).check();
    await page.getByText("Nobody is passed over for a student with weaker priority.").waitFor();
    await button(page, "Allocate").click();
    await button(page, "Why? Cy").click();
    await page.getByText(REACHED).waitFor();
    await tab(page, "Ranks and proof").click();
    await page.getByText(PRICE).waitFor();
    await expectAccessible(page);

    await page.getByLabel("Allocate as if nobody had priority").check();
    await button(page, "Allocate again").click();
    await page.getByText("3 of 3 students have a seat.").waitFor();
    await tab(page, "Who goes where").click();
    await button(page, "Why? Bo").click();
    await page
      .getByText("So this student was passed over, since priorities were waived.")
      .waitFor();
  });
});
