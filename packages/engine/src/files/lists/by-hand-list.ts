// The students for whom the office must still find a seat, with all that it needs for that.

import { groupBy } from "../../base/group-by.js";
import type { Student } from "../../model/input.js";
import { admitsLevel } from "../../model/levels.js";
import { rankedChoices, refusalsOf } from "../../model/open-choices.js";
import { schoolFill } from "../../solve/audit/school-fill.js";
import { withSchoolRules } from "../../solve/audit/school-rules.js";
import type { DocumentOptions } from "../../tasks/documents/options.js";
import { byHandIn, type Decided, type Roll, rollOf } from "../../tasks/documents/roll.js";
import { twinsOf } from "../../tasks/documents/twins.js";
import {
  type Column,
  gridOf,
  ifFilled,
  type ListFormat,
  listFile,
  whoColumns,
} from "./list-file.js";

const MOST_SCHOOLS_NAMED = 50;

interface Row {
  readonly student: Student;
  /** By rank. A tie is one cell. */
  readonly choices: readonly string[];
}

/** Amsterdam's by-hand students, in lottery order. Under another method all the unplaced, by name. */
export async function byHandList(
  decided: Decided,
  format: ListFormat,
  options: DocumentOptions = {},
): Promise<Uint8Array> {
  const roll = rollOf(decided, options);
  const words = roll.locale.lists;
  const students =
    byHandIn(decided, roll) ??
    roll.filed(decided.input.students.filter((student) => roll.placeOf(student).school === null));
  const rows = students.map((student): Row => ({ student, choices: choiceCells(student) }));
  const longest = rows.reduce((most, { choices }) => Math.max(most, choices.length), 0);
  const seatsFor = seatFinder(decided, roll);
  const columns: Column<Row>[] = [
    ...whoColumns(roll, rows),
    ...ifFilled(rows, [words.lottery, ({ student }) => roll.placeOf(student).lottery]),
    ...Array.from(
      { length: longest },
      (_, tier): Column<Row> => [words.nthChoice(tier + 1), ({ choices }) => choices[tier]],
    ),
    [words.withSeat, ({ student }) => seatsFor(student)],
  ];
  return listFile(format, options, [[words.byHand, gridOf(columns, rows)]]);
}

function choiceCells(student: Student): string[] {
  const tiers = groupBy(rankedChoices(student), ({ tier }) => tier);
  return [...tiers.values()].map((tied) => tied.map(({ school }) => school).join(" | "));
}

/** Names the open schools that would take a student with their twins, and their free seats, the emptiest first. */
function seatFinder(decided: Decided, roll: Roll): (student: Student) => string {
  const { input, result } = decided;
  const twins = twinsOf(decided, roll);
  const { compare } = new Intl.Collator(roll.language, { numeric: true });
  const free = withSchoolRules(input, schoolFill(input, result.allocation))
    .map(({ freeSeats }, index) => ({ school: input.schools[index], freeSeats }))
    .filter(({ freeSeats }) => freeSeats > 0)
    .sort(
      (one, other) => other.freeSeats - one.freeSeats || compare(one.school.id, other.school.id),
    );
  const { options } = result.summary;
  const refusals = refusalsOf(input, options);
  const byLevel = new Map<string | undefined, typeof free>();
  return (student) => {
    const { level, refusedBy } = student;
    const ofLevel = byLevel.get(level) ?? free.filter(({ school }) => admitsLevel(school, level));
    byLevel.set(level, ofLevel);
    const set = [student, ...(twins.get(student) ?? [])];
    const needed = options.twinsRule === "over-capacity" ? 1 : set.length;
    const takesAll = ({ school, freeSeats }: (typeof free)[number]): boolean =>
      freeSeats >= needed &&
      set.every((one) => admitsLevel(school, one.level) && !refusals(one, school.id));
    const open =
      refusedBy || options.onlyRanked || set.length > 1 ? ofLevel.filter(takesAll) : ofLevel;
    const named = open
      .slice(0, MOST_SCHOOLS_NAMED)
      .map(({ school, freeSeats }) => `${school.id} (${freeSeats})`);
    const more = open.length - named.length;
    return [...named, ...(more > 0 ? [roll.locale.lists.andMore(more)] : [])].join("; ");
  };
}
