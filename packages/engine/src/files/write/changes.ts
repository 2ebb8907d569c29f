// An update's changes, one student a row.

import { sayIfKnown } from "../../base/message.js";
import type { Input } from "../../model/input.js";
import type { DocumentOptions } from "../../tasks/documents/options.js";
import { rollOf } from "../../tasks/documents/roll.js";
import type { Change, UpdateResult } from "../../tasks/update/types.js";
import { type Column, gridOf } from "../lists/list-file.js";
import { toCsv } from "./csv.js";

/** Today's input has no name for a student who withdrew. */
export function changesCsv(
  input: Input,
  result: UpdateResult,
  options: DocumentOptions = {},
): string {
  const roll = rollOf({ input, result }, options);
  const { headers, kinds } = roll.locale.changes;
  const reasonOf = ({ reasonCodes }: Change): string =>
    reasonCodes.map((part) => sayIfKnown(roll.locale.messages.reasons, part)).join(" ");
  const name: Column<Change> = [
    headers.name,
    ({ student }) => {
      const record = roll.student(student);
      return record && roll.nameOf(record);
    },
  ];
  const columns: Column<Change>[] = [
    [headers.student, ({ student }) => student],
    ...(roll.hasNames ? [name] : []),
    [headers.kind, ({ kind }) => kinds[kind]],
    [headers.from, ({ from }) => from],
    [headers.fromRank, ({ fromRank }) => fromRank],
    [headers.to, ({ to }) => to],
    [headers.toRank, ({ toRank }) => toRank],
    [headers.reason, reasonOf],
  ];
  return toCsv(gridOf(columns, result.changes), { csvSeparator: options.csvSeparator });
}
