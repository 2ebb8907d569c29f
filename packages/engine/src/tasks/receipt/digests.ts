import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Assignment, Input } from "../../problem/input.js";

const LINES_PER_UPDATE = 4096;

/** Digests of what the tables hold, not of their files: another row order or file type gives the same. */
export function inputDigests({
  schools,
  students,
  priorities = [],
}: Input): Record<keyof Input, string> {
  return {
    schools: digest(
      schools.map(({ id, capacity, levels, institution }) => [
        id,
        capacity,
        (levels ?? []).toSorted(),
        institution || null,
      ]),
    ),
    students: digest(
      students.map(({ id, choices, level, priority, lottery, twins, friends, group }) => [
        id,
        choices,
        level || null,
        priority || null,
        lottery ?? null,
        twins || null,
        friends || null,
        group || null,
      ]),
    ),
    priorities: digest(
      priorities.map(({ school, student, priority }) => [school, student, priority]),
    ),
  };
}

export function allocationDigest(allocation: readonly Assignment[]): string {
  return digest(allocation.map(({ student, school }) => [student, school || null]));
}

/** SHA-256 of the records as sorted lines of JSON. This is part of the receipt format: do not change it. */
export function digest(records: readonly unknown[]): string {
  const lines = records.map((record) => `${JSON.stringify(record)}\n`).sort();
  const hash = sha256.create();
  const encoder = new TextEncoder();
  for (let first = 0; first < lines.length; first += LINES_PER_UPDATE) {
    hash.update(encoder.encode(lines.slice(first, first + LINES_PER_UPDATE).join("")));
  }
  return bytesToHex(hash.digest());
}
