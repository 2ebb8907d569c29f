// Reads back the waiting lists that we wrote, in any language, for an update.
import { seen } from "../base/seen.js";
import { LOCALES } from "../locales/index.js";
import { refuse } from "../model/input-error.js";
import type { Standing } from "../model/order.js";
import { updateProblem } from "../model/problems.js";
import type { LastAdmitted, WaitingEntry, WaitingLists } from "../solve/contract/waiting.js";
import { openFile } from "./sheets/open.js";
import type { Row, Sheet } from "./sheets/sheet.js";
import { foldHeader } from "./tables/headers.js";
import { textAt } from "./tables/table.js";
import type { InputFile } from "./types.js";

/** By our word for each column, its header in the plain reserve lists. */
const COLUMNS = {
  school: "school",
  place: "place",
  student: "student",
  choice: "rank",
  lottery: "lottery",
  priority: "",
  lastLottery: "",
  lastPriority: "",
  lastChoice: "",
} as const;

type Name = keyof typeof COLUMNS;
type Columns = Readonly<Record<Name, number>>;

const REQUIRED: readonly Name[] = ["school", "place", "student", "choice", "lottery"];
const LANGUAGES = LOCALES.map(({ lists }) => lists);

export async function readWaitingLists(file: InputFile): Promise<WaitingLists> {
  for (const sheet of await openFile(file, () => {})) {
    // A title may have been put above the header before the lists were published.
    for (const [header, columns] of sheet.head.map(columnsIn).entries())
      if (REQUIRED.every((name) => columns[name] >= 0)) return readSheet(sheet, header, columns);
  }
  return refuse(updateProblem({ file: file.name, code: "not-waiting-lists", params: {} }));
}

function columnsIn(header: Row): Columns {
  const folded = header.map(foldHeader);
  const entries = Object.entries(COLUMNS).map(([name, plain]) => {
    const titles = [plain, ...LANGUAGES.map((words) => foldHeader(words[name as Name]))];
    return [name, folded.findIndex((title) => title !== "" && titles.includes(title))];
  });
  return Object.fromEntries(entries);
}

function readSheet(sheet: Sheet, header: number, columns: Columns): WaitingLists {
  const entries: WaitingEntry[] = [];
  const lastAdmitted = new Map<string, LastAdmitted>();
  sheet.forEachRow((row, index) => {
    const text = (name: Name): string => textAt(row, columns[name]);
    const number = (name: Name): number => {
      const value = sheet.numberAt?.(index, columns[name]) ?? Number(text(name).replace(",", "."));
      if (text(name) !== "" && Number.isFinite(value)) return value;
      const where = { file: sheet.label, row: sheet.firstRow + index };
      return refuse(
        updateProblem({ ...where, code: "bad-waiting-entry", params: { entry: seen(text(name)) } }),
      );
    };
    const priority = (name: Name): Standing["priority"] => {
      if (LANGUAGES.some(({ hasPriority }) => hasPriority === text(name))) return "named";
      return text(name) === "" ? null : number(name);
    };
    if (index <= header) return;
    const [school, student] = [text("school"), text("student")];
    if (student !== "")
      entries.push({
        school,
        place: number("place"),
        student,
        rank: number("choice"),
        priority: priority("priority"),
        lottery: number("lottery"),
      });
    if (text("lastLottery") !== "")
      lastAdmitted.set(school, {
        school,
        // Only Boston's lists have it, since it counts nowhere else.
        rank: text("lastChoice") === "" ? 0 : number("lastChoice"),
        priority: priority("lastPriority"),
        lottery: number("lastLottery"),
      });
  });
  return { entries, lastAdmitted: [...lastAdmitted.values()] };
}
