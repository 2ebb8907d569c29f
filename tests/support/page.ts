// Driving the web page.
import { serve, tabTo } from "./browser.js";

export const builtPage = async (headers?) => `${await serve({}, headers)}/built/index.html`;
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
export const filePicker = (page) => page.locator("schoolmatch-input-step input[type=file]").first();
export const upload = (page, ...paths) => filePicker(page).setInputFiles(paths);

export async function press(page, target, key = "Enter") {
  await tabTo(page, target);
  await page.keyboard.press(key);
}

export async function save(page, name, path, act = () => button(page, name).click()) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  await download.saveAs(path);
}

/** Accepts every question that the page asks, and gives the list of them. */
export function acceptDialogs(page) {
  const asked = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.message() || dialog.type());
    dialog.accept();
  });
  return asked;
}

/** The table of who goes where, without its buttons. */
export const shownRows = (page) =>
  page
    .locator("schoolmatch-students-panel tbody tr:not(.why)")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].slice(0, -1).map((cell) => cell.textContent.trim())),
    );

const FIRST_NAMES = "Daan Zoë Finn Yara Adam Nora Sem Tess".split(" ");
const SURNAMES = ["de Jong", "Bakker", "van den Berg", "Yılmaz", "Visser"];
export const SEATS = { Noord: 10, "Het Baken": 10, Zuid: 10, Oost: 8 };

/** A form's export of 40 students, who all have another name. Most want Noord. */
export function formExport() {
  const schools = Object.keys(SEATS);
  const rows = Array.from({ length: 40 }, (_, index) => {
    const first = [0, 0, 1, 0, 2, 1, 3][index % 7];
    const list = [first, (first + 1 + (index % 3)) % 4].map((school) => schools[school]);
    return [
      `1-3-2027 10:${10 + index}`,
      1001 + index,
      FIRST_NAMES[index % 8],
      SURNAMES[index % 5],
      ...list,
    ];
  });
  const header =
    "Tijdstempel;Leerlingnummer;Voornaam;Achternaam;Wat is je eerste keuze?;Wat is je tweede keuze?";
  return [header, ...rows.map((row) => row.join(";"))].join("\r\n");
}

export const SCHOOLS_CSV = `school,capacity\n${Object.entries(SEATS).join("\n")}\n`;
