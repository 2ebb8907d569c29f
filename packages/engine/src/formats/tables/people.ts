import { mayRepeat } from "../../base/repeats.js";
import { foldName } from "../../base/text.js";
import { indexesOf } from "../recognise/column.js";
import { isEmail } from "../recognise/hints.js";
import { emailColumns, nameColumns } from "../recognise/id-columns.js";
import { columnsIn } from "../recognise/plan.js";
import type { StudentsPlan } from "../recognise/students.js";
import type { Row } from "../sheets/sheet.js";
import { joinedAt } from "./simple-tables.js";
import type { Draft } from "./student-details.js";
import { type Table, textAt } from "./table.js";

/** The students by all that they go by: id, name and e-mail address. */
export class People {
  private readonly email: number | undefined;
  private readonly nameColumns: readonly (readonly number[])[];
  private readonly addresses = new Map<string, Draft>();
  private readonly sharingAddress: [Draft, Draft][] = [];
  /** Null where several students go by one text. */
  private readonly byId = new Map<string, Draft | null>();
  private readonly byName = new Map<string, Draft | null>();

  constructor(
    private readonly table: Table,
    { columns, lists, id, header }: StudentsPlan,
  ) {
    const details = [...columnsIn(lists), ...[...header.columns.values()].flat()];
    const others = columns.filter(({ index }) => !details.includes(index));
    this.email = emailColumns(others).find(({ index }) => !id.includes(index))?.index;
    const names = nameColumns(others).map(indexesOf);
    const hasWishes = header.columns.has("twins") || header.columns.has("friends");
    const forms = names.flatMap((parts) =>
      parts.length > 1 ? [parts, parts.toReversed(), parts.slice(0, 1)] : [parts],
    );
    this.nameColumns = hasWishes
      ? [id, ...forms, ...(this.email === undefined ? [] : [[this.email]])]
      : [];
  }

  add(student: Draft, row: Row): void {
    if (this.nameColumns.length > 0) note(this.byId, student.id, student);
    for (const columns of this.nameColumns)
      note(this.byName, foldName(joinedAt(row, { columns })), student);
    if (this.email === undefined) return;
    const address = textAt(row, this.email).toLowerCase();
    if (!isEmail(address)) return;
    const earlier = this.addresses.get(address);
    if (!earlier) this.addresses.set(address, student);
    else if (earlier.id !== student.id) this.sharingAddress.push([earlier, student]);
  }

  /** The one student that a text names. */
  find(text: string): Draft | undefined {
    return this.byId.get(text) ?? this.byName.get(foldName(text)) ?? undefined;
  }

  warnOfDoubles(students: readonly Draft[]): void {
    this.warn(speltAlike(students), undefined);
    this.warn(this.sharingAddress, this.email);
  }

  private warn(pairs: readonly [Draft, Draft][], column: number | undefined): void {
    if (pairs.length === 0) return;
    const { table } = this;
    const rows = pairs.map((pair) => pair.map(({ origin }) => origin.row));
    const params = {
      file: table.label,
      rows,
      ids: pairs[0].map(({ id }) => id),
      ...(column !== undefined && { address: table.locate(column) }),
    };
    table.reading.warn({ code: "may-be-one-student", params });
  }
}

function note(index: Map<string, Draft | null>, key: string, student: Draft): void {
  if (key !== "") index.set(key, index.has(key) && index.get(key) !== student ? null : student);
}

/** Ids that differ only in capitals, spaces or accents. */
function speltAlike(students: readonly Draft[]): [Draft, Draft][] {
  const isPlain = /^[a-z\d]*$/;
  if (students.every(({ id }) => isPlain.test(id))) return [];
  const marks = mayRepeat(students, ({ id }) => looseId(id));
  const suspects = students.filter((_, index) => marks[index]);
  const firsts = new Map<string, Draft>();
  return suspects.flatMap((student): [Draft, Draft][] => {
    const key = looseId(student.id);
    const first = firsts.get(key);
    if (!first) firsts.set(key, student);
    return first && first.id !== student.id ? [[first, student]] : [];
  });
}

export function looseId(id: string): string {
  if (!/[^!-~]/.test(id)) return id.toLowerCase();
  const plain = /[^ -~]/.test(id) ? id.normalize("NFKD").replace(/\p{M}/gu, "") : id;
  return plain.toLowerCase().replace(/\s+/g, "");
}
