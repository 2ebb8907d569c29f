// An update's changes, one student a row.

import type { Catalogue } from "../../base/message.js";
import { CHANGE_WORDS as ENGLISH } from "../../locales/en/messages/update/changes.js";
import { REASONS as DUTCH_REASONS } from "../../locales/nl/messages/reasons.js";
import { CHANGE_WORDS as DUTCH } from "../../locales/nl/messages/update/changes.js";
import { UPDATE_REASONS as DUTCH_UPDATE_REASONS } from "../../locales/nl/messages/update/reasons.js";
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
  const { headers, kinds } = roll.language === "nl" ? DUTCH : ENGLISH;
  const dutch: Catalogue = { ...DUTCH_REASONS, ...DUTCH_UPDATE_REASONS };
  const reasonOf = ({ reason, reasonCodes }: Change): string =>
    roll.language === "nl"
      ? reasonCodes.map(({ code, params }) => dutch[code](params as never)).join(" ")
      : reason;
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
