import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { compareText } from "../../base/text.js";
import type { InputTable, RecordOf } from "../../model/fields.js";
import { fieldsOf } from "../../model/fields.js";
import type { Assignment, Input, School, Student } from "../../model/input.js";
import { hasTie, tiersOf } from "../../model/ties.js";
import type { Publication } from "../update/types.js";

const LINES_PER_UPDATE = 4096;
const WAITING_FIELDS = ["school", "place", "student", "rank", "priority", "lottery"] as const;

/** The fields that the digests of format 1 have by position, in the form that they have there. Never change it. */
const BY_POSITION: {
  readonly [Name in InputTable]: {
    readonly [Field in keyof RecordOf<Name>]?: (value: RecordOf<Name>[Field]) => unknown;
  };
} = {
  schools: {
    id: same,
    capacity: same,
    levels: (levels) => (levels ?? []).toSorted(),
    institution: textOrNull,
  },
  students: {
    id: same,
    choices: same,
    level: textOrNull,
    priority: textOrNull,
    lottery: (number) => number ?? null,
    twins: textOrNull,
    friends: textOrNull,
    group: textOrNull,
  },
  priorities: { school: same, student: same, priority: same },
};

function same(value: unknown): unknown {
  return value;
}

function textOrNull(text: string | undefined): string | null {
  return text || null;
}

/** Digests of what the tables hold, not of their files: another row order or file type gives the same. */
export function inputDigests({
  schools,
  students,
  priorities = [],
}: Input): Record<InputTable, string> {
  return {
    schools: tableDigest("schools", schools.map(plainSchool)),
    students: tableDigest("students", students.map(plainStudent)),
    priorities: tableDigest("priorities", priorities),
  };
}

/** The tables of an input that are not the recorded ones. */
export function otherTables(
  receipt: { readonly input: Readonly<Record<InputTable, string>> },
  input: Input,
): InputTable[] {
  const digests = inputDigests(input);
  return (Object.keys(digests) as InputTable[]).filter(
    (table) => digests[table] !== receipt.input[table],
  );
}

type ByFile<Value> = { readonly [Name in InputTable | "input"]?: Value };
export type FileDigests = ByFile<string>;

/** The SHA-256 of each file's bytes, for a receipt's `source.sha256`. Unlike those of the tables, no reader changes them. */
export function fileDigests(files: ByFile<{ readonly bytes: Uint8Array }>): FileDigests {
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, file]) =>
      file ? [[name, bytesToHex(sha256(file.bytes))]] : [],
    ),
  );
}

/** One form for rules that mean the same. */
function plainSchool(school: School): object {
  if (!school.reserved && school.minimum !== 0) return school;
  const reserved = Object.entries(school.reserved ?? {})
    .filter(([, seats]) => seats !== 0)
    .sort(([one], [other]) => compareText(one, other));
  return { ...school, minimum: school.minimum || undefined, reserved };
}

function plainStudent(student: Student): Student {
  if (!student.ranks && !student.refusedBy) return student;
  const refusedBy = [...new Set(student.refusedBy)].sort(compareText);
  if (!hasTie(student)) return { ...student, refusedBy, ranks: undefined };
  const tiers = tiersOf(student);
  const choices = [...student.choices.keys()]
    .sort(
      (one, other) =>
        tiers[one] - tiers[other] || compareText(student.choices[one], student.choices[other]),
    )
    .map((position) => student.choices[position]);
  return { ...student, refusedBy, choices, ranks: tiers.map((tier) => tier + 1) };
}

/** Any other field follows by name, and only where a record has it, so that earlier receipts still match. */
function tableDigest(table: InputTable, records: readonly object[]): string {
  const forms = Object.entries(BY_POSITION[table]) as [string, (value: unknown) => unknown][];
  const others = fieldsOf(table, "required", "text", "other", "draw")
    .filter((field) => !(field in BY_POSITION[table]))
    .sort();
  return digest(
    (records as readonly Record<string, unknown>[]).map((record) => {
      const line = forms.map(([field, form]) => form(record[field]));
      for (const field of others)
        if (isPresent(record[field])) line.push({ [field]: record[field] });
      return line;
    }),
  );
}

function isPresent(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? "") !== "" && value !== false;
}

export function allocationDigest(allocation: readonly Assignment[]): string {
  return digest(allocation.map(({ student, school }) => [student, school || null]));
}

export function numbersDigest(allocation: readonly Assignment[]): string {
  return digest(
    allocation.map(({ student, rank, lottery, lateRound }) =>
      [student, rank, lottery, lateRound].map((value) => value ?? null),
    ),
  );
}

/** Of what an update starts from. `start` is the `result.sha256` of the receipt before it. */
export function previousDigests({ allocation, waitingLists }: Publication): {
  start: string;
  numbers: string;
  waitingLists?: string;
} {
  // The last admitted decide nothing, and a file may not have all of them.
  const entries = waitingLists?.entries.map((entry) =>
    WAITING_FIELDS.map((field) => entry?.[field]),
  );
  return {
    start: allocationDigest(allocation),
    numbers: numbersDigest(allocation),
    ...(entries && { waitingLists: digest(entries) }),
  };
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
