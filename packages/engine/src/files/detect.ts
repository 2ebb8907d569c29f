import { InputError } from "../model/input-error.js";
import { looksLikeSchools } from "./recognise/schools-survey.js";
import { type FileOpener, openFile } from "./sheets/open.js";
import { type HeaderSearch, hasTable } from "./tables/find-header.js";
import type { TableName } from "./tables/headers.js";
import type { InputFile, InputFiles } from "./types.js";

/** What a dropped file holds, by its headers and numbers. One that shows nothing else is taken for the students. */
export async function detectContent(
  file: InputFile,
  open: FileOpener = openFile,
): Promise<keyof InputFiles> {
  const sheets = await open(file, () => {}).catch((error) => {
    if (error instanceof InputError) return [];
    throw error;
  });
  const search = (table: TableName): HeaderSearch => ({ table, named: {}, isSchool: () => false });
  const [worded, students, priorities] = (["schools", "students", "priorities"] as const).map(
    (table) => hasTable(sheets, search(table)),
  );
  const schools =
    worded ||
    (!priorities &&
      sheets.some(
        (sheet) =>
          !hasTable([sheet], search("students")) && looksLikeSchools(sheet, search("schools")),
      ));
  const filled = sheets.filter(({ name, head }) => name !== undefined && head.length > 0);
  if (schools) return students || filled.length > 1 ? "input" : "schools";
  if (students) return "students";
  if (priorities) return "priorities";
  return /school|scholen/i.test(file.name) ? "schools" : "students";
}
