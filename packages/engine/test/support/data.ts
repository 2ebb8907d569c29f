import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readInput } from "../../src/formats.js";

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

export const EXAMPLES = folder("../../../../examples");
/** Data that the project may not hold a copy of. Tests that need it skip where it is absent. */
export const SHARED = folder("../../../../../shared/data");
export const hasShared = existsSync(SHARED);

export const fileAt = (path) => ({ name: path, bytes: readFileSync(path) });

export async function loadFolder(path, { students = "students.csv", priorities = false } = {}) {
  const { input } = await readInput({
    schools: fileAt(`${path}/schools.csv`),
    students: fileAt(`${path}/${students}`),
    priorities: priorities ? fileAt(`${path}/priorities.csv`) : undefined,
  });
  return input;
}

/** A CSV file without quoted cells, as objects. */
export function records(path) {
  const [header, ...rows] = readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}
