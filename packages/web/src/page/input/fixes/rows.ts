// Fixes for what is wrong in rows and cells. Any finding with a row also leads to that row.
import type { CellEdit, Draft } from "@schoolmatch/engine/private/editing";
import {
  editCells,
  removeRows,
  schoolsOf,
  textUnder,
  withSpelling,
} from "@schoolmatch/engine/private/editing";
import type { Location } from "@schoolmatch/engine/private/problems";
import type { TemplateResult } from "lit";
import { button, mainButton, pickThen } from "../controls.js";
import type { Finding } from "../findings.js";
import { fixTexts as say } from "../texts/fixes.js";
import { tableTexts } from "../texts/table.js";
import { type Case, type Fix, type Fixes, leaveOut } from "./fix.js";

const RULE_ROLES: Readonly<Record<string, string>> = {
  fixedSchool: "fixed_school",
  guaranteedSchool: "guaranteed_school",
  refusedBy: "refused_by",
};

function remove({ desk, kind }: Case, indexes: readonly number[], label?: string): TemplateResult {
  return button(label ?? say.removeRows(indexes.length), () =>
    desk.change(removeRows(desk.draft, kind, indexes)),
  );
}

const removable = (found: Case): Fix => ({ controls: [remove(found, found.indexes)] });

function retype({ desk, kind }: Case, label: string, edits: () => CellEdit[]): TemplateResult {
  return button(label, () => desk.change(editCells(desk.draft, kind, edits())));
}

function dropAll({ desk }: Case, label: string, code: Draft["drops"][number]): Fix {
  const drops = [...new Set([...desk.draft.drops, code])];
  return { controls: [button(label, () => desk.change({ ...desk.draft, drops }))] };
}

/** The spellings that findings suggest, for taking them all at once. */
export function suggestionsIn(findings: readonly Finding[]): [string, string][] {
  return findings.flatMap(({ params: { school, suggestion } }) =>
    typeof school === "string" && typeof suggestion === "string" ? [[school, suggestion]] : [],
  );
}

function unknownSchool(found: Case, ...otherWays: TemplateResult[]): Fix {
  const { desk } = found;
  const { schools } = desk.draft.tables;
  const typed = String(found.params.school);
  const means = (school: string): void => desk.change(withSpelling(desk.draft, typed, school));
  const [[, suggestion] = []] = suggestionsIn([found]);
  const names = schoolsOf(schools).map((name) => [name, name] as const);
  const add = (): void =>
    desk.change(editCells(desk.draft, "schools", [[schools?.rowCount ?? 0, "school", typed]]));
  return {
    remedy: suggestion ? undefined : say.unknownRemedy,
    controls: [
      suggestion !== undefined && mainButton(say.accept(suggestion), () => means(suggestion)),
      pickThen(say.pickFor(typed), [["", say.pickSchool], ...names], say.use, means),
      ...otherWays,
      button(say.addAsSchool, add),
    ],
  };
}

/** Of several schools that refuse a student, the others stay. */
function unknownUnder(found: Case, role: string): Fix {
  const typed = String(found.params.school);
  const without = (text: string): string =>
    role === "refused_by" ? text.replace(typed, "").replace(/^[\s|;,]+|[\s|;,]+$/g, "") : "";
  const edits = (): CellEdit[] =>
    found.indexes.map((index) => [index, role, without(textUnder(found.edited, index, role))]);
  return unknownSchool(found, retype(found, say.emptyCells, edits), leaveOut(found, role));
}

function keepOne(found: Case, pair: readonly number[]): TemplateResult[] {
  const rowOf = (index: number): number => index + found.edited.given.firstRow;
  return pair.map((kept, place) => remove(found, [pair[1 - place]], say.keepRow(rowOf(kept))));
}

export const ROW_FIXES: Fixes = {
  "unknown-choice"(found) {
    const { desk, params } = found;
    const drop = (): void => desk.change(withSpelling(desk.draft, String(params.school), null));
    return unknownSchool(found, button(say.dropIt, drop));
  },
  "priority-at-unknown-school": (found) => unknownUnder(found, "priority"),
  "rule-of-unknown-school": (found) => unknownUnder(found, RULE_ROLES[String(found.params.field)]),
  "unknown-school": (found) => unknownSchool(found, remove(found, found.indexes)),
  "repeated-choice": (found) => dropAll(found, say.dropRepeats, "repeated-choice"),
  "choice-of-other-level": (found) => dropAll(found, say.dropOtherLevels, "choice-of-other-level"),
  "list-too-long": (found) => dropAll(found, say.cutLists, "list-too-long"),
  "no-choice-left"({ desk }) {
    const spellings = desk.draft.spellings.filter(([, school]) => school !== null);
    const stop = (): void => desk.change({ ...desk.draft, spellings, drops: [] });
    return { controls: [button(say.stopDropping, stop)] };
  },
  "repeated-id"(found) {
    const { desk, kind, edited, indexes, params } = found;
    const first = Number((params.first as Location).row) - edited.given.firstRow;
    const counts = (label: string, duplicates: Draft["duplicates"]): TemplateResult =>
      button(label, () => desk.change({ ...desk.draft, duplicates }));
    const pair = keepOne(found, [first, indexes[0]]);
    if (kind !== "students") return { controls: pair };
    return {
      remedy: say.whichCounts,
      controls: [counts(say.keepLast, "last"), counts(say.keepFirst, "first"), ...pair],
    };
  },
  "may-be-one-student"(found) {
    // The indexes come in pairs: a student's first row, and a later one.
    const sets = new Map<number, number[]>();
    found.indexes.forEach((index, place, all) => {
      if (place % 2 === 1)
        sets.set(all[place - 1], [...(sets.get(all[place - 1]) ?? [all[place - 1]]), index]);
    });
    const rows = [...sets.values()];
    const forAll = [
      remove(
        found,
        rows.flatMap((set) => set.slice(0, -1)),
        say.keepLast,
      ),
      remove(
        found,
        rows.flatMap((set) => set.slice(1)),
        say.keepFirst,
      ),
    ];
    const pair = keepOne(found, found.indexes.slice(0, 2));
    return { controls: [...(found.indexes.length > 2 ? forAll : []), ...pair] };
  },
  "bad-id": removable,
  "error-as-id": removable,
  "row-of-sums": removable,
  "may-be-a-sum": removable,
  "priority-without-student": removable,
  "conflicting-priority": removable,
  "priorities-for-nobody"({ desk, kind }) {
    const tables = { ...desk.draft.tables, [kind]: undefined };
    return { controls: [button(say.leaveBoth, () => desk.change({ ...desk.draft, tables }))] };
  },
  "priority-id-misspelt"(found) {
    const { indexes, each, params } = found;
    const label =
      indexes.length > 1 ? say.acceptAll(indexes.length) : say.accept(String(params.suggestion));
    const edits = (): CellEdit[] =>
      indexes.map((index, place) => [index, "student", String(each[place].suggestion)]);
    return { controls: [retype(found, label, edits)] };
  },
  "joined-levels"(found) {
    const edits = (): CellEdit[] =>
      found.each.map(({ parts, levels }, place) => [
        found.indexes[place],
        "levels",
        [...(parts as string[]), levels].join("|"),
      ]);
    return { controls: [retype(found, say.partLevels, edits)] };
  },
  "ambiguous-number"(found) {
    const edits = (): CellEdit[] =>
      found.each.map(({ column, whole }, place) => [
        found.indexes[place],
        String(column),
        String(whole),
      ]);
    return { controls: [retype(found, say.readAs(String(found.params.whole)), edits)] };
  },
  "formula-without-value": () => ({ remedy: say.typeResult }),
  "bad-lottery-number": (found) => ({ controls: [leaveOut(found, "lottery")] }),
  "repeated-lottery-number": (found) => ({ controls: [leaveOut(found, "lottery")] }),
  "bad-keep": (found) => ({ controls: [leaveOut(found, "keep")] }),
  "yes-without-whose": (found) => ({ controls: [leaveOut(found, String(found.params.wish))] }),
  "set-too-large": (found) => ({ controls: [leaveOut(found, String(found.params.wish))] }),
  "many-twins": (found) => ({ controls: [leaveOut(found, "twins")] }),
  "only-a-header": ({ desk, kind }) => ({
    controls: [button(tableTexts.add[kind], () => desk.edit(kind))],
  }),
};
