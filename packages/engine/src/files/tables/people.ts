import { areSpeltAlike, bareWords } from "../../base/spelling.js";
import { foldName } from "../../base/text.js";
import { indexesOf } from "../recognise/column.js";
import { emailColumns, nameColumns } from "../recognise/id-columns.js";
import type { Identity } from "../recognise/identity.js";
import { columnsIn } from "../recognise/plan.js";
import type { StudentsPlan } from "../recognise/students.js";
import type { Row } from "../sheets/sheet.js";
import { shareAWord } from "./same-child.js";
import { joinedAt } from "./simple-tables.js";
import type { Draft } from "./student-details.js";
import { textAt } from "./table.js";

const SHORTEST_WITH_A_SLIP = 4;

/** The students by all that twins and friends may call them: id, name and e-mail address. */
export class People {
  private readonly nameColumns: readonly (readonly number[])[] = [];
  /** Null where several students go by one text. */
  private readonly byId = new Map<string, Draft | null>();
  private readonly byName = new Map<string, Draft | null>();
  private readonly known = new Map<Draft, { name: string; address: string }>();

  constructor(
    { columns, lists, id, header }: StudentsPlan,
    private readonly identity: Identity,
  ) {
    if (!header.columns.has("twins") && !header.columns.has("friends")) return;
    const details = [...columnsIn(lists), ...[...header.columns.values()].flat()];
    const others = columns.filter(({ index }) => !details.includes(index));
    const email = emailColumns(others).filter(({ index }) => !id.includes(index));
    const forms = nameColumns(others)
      .map(indexesOf)
      .flatMap((parts) =>
        parts.length > 1 ? [parts, parts.toReversed(), parts.slice(0, 1)] : [parts],
      );
    this.nameColumns = [id, ...forms, indexesOf(email.slice(0, 1))];
  }

  add(student: Draft, row: Row): void {
    if (this.nameColumns.length === 0) return;
    note(this.byId, student.id, student);
    for (const columns of this.nameColumns)
      note(this.byName, foldName(joinedAt(row, { columns })), student);
    const { name, address } = this.identity;
    if (name.length > 0)
      this.known.set(student, {
        name: joinedAt(row, { columns: name }),
        address: textAt(row, address),
      });
  }

  /** The one student that a text names. */
  find(text: string): Draft | undefined {
    return this.byId.get(text) ?? this.byName.get(foldName(text)) ?? undefined;
  }

  /** The name of another student that a text may be a misspelling of. */
  nameNear(text: string, writer: Draft): string | undefined {
    const words = bareWords(text);
    for (const [student, { name }] of this.known) {
      if (student === writer || Math.abs(name.length - text.length) > 2) continue;
      if (areSpeltAlike(words, bareWords(name), SHORTEST_WITH_A_SLIP)) return name;
    }
    return undefined;
  }

  /** Whether their whole names and their addresses show nothing of one family. */
  seemUnrelated(students: readonly Draft[]): boolean {
    const [one, other] = students.map((student) => this.known.get(student));
    if (!one || !other || (one.address.includes("@") && one.address === other.address))
      return false;
    return (
      [one, other].every(({ name }) => name.includes(" ")) && !shareAWord(one.name, other.name)
    );
  }
}

function note(index: Map<string, Draft | null>, key: string, student: Draft): void {
  if (key !== "") index.set(key, index.has(key) && index.get(key) !== student ? null : student);
}
