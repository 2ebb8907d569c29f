import type { Student } from "../../model/input.js";
import { MAX_STUDENTS } from "../../model/limits.js";
import { identityOf } from "../recognise/identity.js";
import { refuseMisspeltChoice } from "../recognise/misspelt-header.js";
import { refuseMisspeltRule } from "../recognise/rule-columns.js";
import type { StudentsPlan } from "../recognise/students.js";
import { askOfStudentColumns } from "../recognise/suspects.js";
import { tiersOf } from "../ties.js";
import { settleDuplicates } from "./duplicates.js";
import { refuseHeader } from "./find-header.js";
import { choiceReader, type RankedChoice } from "./list-layouts.js";
import { MarkSurvey } from "./mark-survey.js";
import { People } from "./people.js";
import { looseId, sharing } from "./same-child.js";
import type { SchoolNames } from "./school-names.js";
import { DetailColumns, type Draft, mergeDetails } from "./student-details.js";
import { isErrorValue, type Table } from "./table.js";
import { namesATotal } from "./totals.js";
import { readWish } from "./wish-labels.js";

export function readStudents(table: Table, plan: StudentsPlan, names: SchoolNames): Student[] {
  const { reading } = table;
  const long = plan.lists.layout === "long";
  const details = new DetailColumns(table, plan.id, names);
  const choicesIn = choiceReader(table, plan.lists, names);
  const identity = identityOf(plan);
  const people = new People(plan, identity);
  const marks = new MarkSurvey(table, plan, names);
  refuseMisspeltRule(table, "students");
  refuseMisspeltChoice(table, plan.lists);
  askOfStudentColumns(table, plan, names);
  details.carry();
  if (!long) table.requireAtMost(MAX_STUDENTS, "students");
  const students: Draft[] = [];
  const withGaps: Draft[] = [];
  const gathering = new Map<string, { student: Draft; choices: RankedChoice[] }>();
  const areEqual = reading.options.ranks === "equal";
  const finish = (student: Draft, listed: RankedChoice[]): void => {
    const choices = areEqual ? listed.map((choice) => ({ ...choice, rank: 1 })) : listed;
    setList(student, choices, long);
    marks.add(student, choices);
    if (choices.length > 0 && choices[choices.length - 1].rank > choices.length)
      withGaps.push(student);
  };

  // Going over the rows twice takes time, and with student numbers for ids there is seldom a need.
  const settlesFirst =
    reading.options.duplicates || plan.areApart || identity.number !== plan.id[0];
  const settled = settlesFirst ? settleDuplicates(table, plan, identity) : undefined;
  table.forEachRecord((row, origin) => {
    if (settled?.leftOut.has(origin.row)) return;
    const student = details.read(row, origin);
    if (reportNonStudent(table, student)) return;
    student.id = settled?.ids.get(origin.row) ?? student.id;
    const choices = choicesIn(row, origin);
    const earlier = long && gathering.get(student.id);
    if (earlier) {
      mergeDetails(table, earlier.student, student);
      earlier.choices.push(...choices);
      return;
    }
    if (students.push(student) > MAX_STUDENTS) table.refuseSize(MAX_STUDENTS, "students");
    people.add(student, row);
    if (long && student.id !== "") gathering.set(student.id, { student, choices });
    else finish(student, choices);
  });
  for (const { student, choices } of gathering.values()) finish(student, choices);
  if (!settled && sharing(students, ({ id }) => looseId(id)).length > 0) {
    const { ids } = settleDuplicates(table, plan, identity);
    for (const student of students) student.id = ids.get(student.origin.row) ?? student.id;
  }
  details.lottery.reportAmbiguous();
  details.completeList.reportAmbiguous();
  if (students.length === 0)
    table.reading.warn({ code: "no-students", params: { file: table.label } });

  // Columns that we guessed and that give nobody a choice were guessed wrong.
  const guessed = table.header.missing.includes("choice1") && reading.problems.all().length === 0;
  if (guessed && students.length > 0 && students.every(({ choices }) => choices.length === 0))
    refuseHeader({ ...table.header, missing: ["choice1"] }, "students");
  marks.conclude();

  for (const wish of ["twins", "friends"] as const)
    if (table.header.columns.has(wish)) readWish(table, students, wish, people);
  warnOf(table, withGaps, "gaps-closed");
  warnOf(
    table,
    students.filter(({ choices, fixedSchool }) => choices.length === 0 && !fixedSchool),
    "empty-lists",
  );
  return students;
}

/** A formula that failed would join all its rows into one student, and a row of sums would be one. */
function reportNonStudent({ reading }: Table, { id, origin }: Draft): boolean {
  if (isErrorValue(id)) reading.report(origin, { code: "error-as-id", params: { id } });
  else if (namesATotal(id)) reading.report(origin, { code: "row-of-sums", params: { name: id } });
  else return false;
  return true;
}

function setList(student: Draft, choices: RankedChoice[], long: boolean): void {
  if (!isRising(choices)) {
    choices.sort((first, second) => first.rank - second.rank);
    student.ranks = tiersOf(choices.map(({ rank }) => rank));
  }
  // Unlike what `map` gives, V8 learns that these arrays live long, and stops moving them.
  const schools = new Array<string>(choices.length);
  for (let position = 0; position < choices.length; position++)
    schools[position] = choices[position].school;
  student.choices = schools;
  if (long) student.origin = { ...student.origin, choiceRows: choices.map(({ row }) => row) };
}

function isRising(choices: readonly RankedChoice[]): boolean {
  for (let position = 1; position < choices.length; position++)
    if (choices[position].rank <= choices[position - 1].rank) return false;
  return true;
}

function warnOf(
  table: Table,
  students: readonly Draft[],
  code: "gaps-closed" | "empty-lists",
): void {
  if (students.length === 0) return;
  const { id, origin } = students[0];
  table.reading.warn({
    code,
    params: { file: table.label, count: students.length, example: id, row: origin.row },
  });
}
