import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate, type Input } from "@schoolmatch/engine";
import { readInput } from "@schoolmatch/engine/formats";

export const ROOT: string = fileURLToPath(new URL(/* @vite-ignore */ "../..", import.meta.url));

/** A folder with schools.csv, students.csv and students-friends.csv. */
const CITY = process.env.BENCH_CITY ?? join(ROOT, "../shared/data/city");

export function describeCity(): string {
  return existsSync(CITY)
    ? `The city is read from ${CITY}.`
    : "The city is generated; set BENCH_CITY to use a folder.";
}

export async function city(): Promise<Input> {
  return existsSync(CITY)
    ? readFolder(CITY, "students.csv")
    : generate({ seed: 1, priorityShare: 0 });
}

export async function cityWithFriends(): Promise<Input> {
  return existsSync(CITY)
    ? readFolder(CITY, "students-friends.csv")
    : generate({ seed: 1, priorityShare: 0, friends: 3000 / 7650 });
}

export function paperCohort(): Promise<Input> {
  return readFolder(join(ROOT, "examples/paper-2016"), "students.csv");
}

/** The folder's priorities count where it has any. */
export async function readFolder(folder: string, studentsFile: string): Promise<Input> {
  const [schools, students, priorities] = ["schools.csv", studentsFile, "priorities.csv"]
    .filter((name) => name !== "priorities.csv" || existsSync(join(folder, name)))
    .map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
  return (await readInput({ schools, students, priorities })).input;
}

/** The cells of a CSV file without quotes, below its header. */
export function readRows(path: string): string[][] {
  const [, ...lines] = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => line.split(","));
}
