import { carryOver, EMPTY_DRAFT, withFoundSchools } from "../../src/entries/private/editing.js";
import { detectContent, guessTables, OpenedFiles } from "../../src/entries/private/files.js";

/** What the page does with dropped files. A file takes the place of an earlier one with that content. */
export async function drop(files, before = EMPTY_DRAFT) {
  const { open } = new OpenedFiles();
  const added = [];
  for (const file of files) added.push({ content: await detectContent(file, open), ...file });
  const kept = before.files.filter((old) => !added.some((one) => one.content === old.content));
  const all = [...kept, ...added];
  const { draft, lost } = carryOver(
    before,
    all,
    await guessTables({ ...before, files: all }, open),
  );
  return { draft: withFoundSchools(draft), lost };
}
