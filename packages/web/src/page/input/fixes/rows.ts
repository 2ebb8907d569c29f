// Fixes for what is wrong in rows and cells. Any finding with a row also leads to that row.

import type { CellEdit, Draft } from "@schoolmatch/engine/private/editing";
import {
  editCells,
  firstChoices,
  idAt,
  isTick,
  keptIndexes,
  layoutOf,
  removeRows,
  schoolsOf,
  textUnder,
  withSpelling,
} from "@schoolmatch/engine/private/editing";
import type { TemplateResult } from "lit";
import { T } from "../../language.js";
import { button, mainButton, pickThen } from "../controls.js";
import type { Finding } from "../findings.js";
import { type Case, type Fix, type Fixes, leaveOut } from "./fix.js";

const RULE_ROLES: Readonly<Record<string, string>> = {
  fixedSchool: "fixed_school",
  guaranteedSchool: "guaranteed_school",
  refusedBy: "refused_by",
};

function remove({ desk, kind }: Case, indexes: readonly number[]): TemplateResult {
  return button(T.fixes.removeRows(indexes.length), () =>
    desk.change(removeRows(desk.draft, kind, indexes)),
  );
}

function dropRole(found: Case, role: string): TemplateResult {
  return leaveOut(found, found.edited.roles[role]);
}

const removable = (found: Case): Fix => ({ controls: [remove(found, found.indexes)] });

function retype({ desk, kind }: Case, label: string, edits: () => CellEdit[]): TemplateResult {
  return button(label, () => desk.change(editCells(desk.draft, kind, edits())));
}

function respell(found: Case, label: string, role: string, text: unknown): TemplateResult {
  return retype(found, label, () => found.indexes.map((index) => [index, role, String(text)]));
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
    remedy: suggestion ? undefined : T.fixes.unknownRemedy,
    controls: [
      suggestion !== undefined && mainButton(T.fixes.accept(suggestion), () => means(suggestion)),
      pickThen(T.fixes.pickFor(typed), [["", T.fixes.pickSchool], ...names], T.fixes.use, means),
      ...otherWays,
      button(T.fixes.addAsSchool, add),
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
  return unknownSchool(found, retype(found, T.fixes.emptyCells, edits), dropRole(found, role));
}

/** A form asks "a brother or sister at the school?", and gets a yes. */
function yesAsPriority(found: Case): Fix {
  const { desk, indexes } = found;
  const edits = (): CellEdit[] => {
    const firstOf = firstChoices(desk.draft);
    return indexes.flatMap((index) =>
      firstOf(index) ? [[index, "priority", firstOf(index)]] : [],
    );
  };
  const { controls = [] } = unknownUnder(found, "priority");
  const isKnown = layoutOf(found.edited) !== "long" && !desk.draft.scores;
  // The last of those would make a school of "yes".
  return {
    remedy: T.fixes.yesIsNoSchool,
    controls: [isKnown && retype(found, T.fixes.atFirstChoice, edits), ...controls.slice(0, -1)],
  };
}

function otherLevel(found: Case): Fix {
  const { desk, params } = found;
  const { schools } = desk.draft.tables;
  const [school, level] = [String(params.school), String(params.level)];
  const { controls = [] } = dropAll(found, T.fixes.dropOtherLevels, "choice-of-other-level");
  const index = schools && keptIndexes(schools).find((at) => idAt(schools, at) === school);
  if (index === undefined) return { controls };
  const levels = [...(params.admitted as string[]), level].join("|");
  const admit = (): void =>
    desk.change(editCells(desk.draft, "schools", [[index, "levels", levels]]));
  return { controls: [...controls, button(T.fixes.admitLevel(school, level), admit)] };
}

export const ROW_FIXES: Fixes = {
  "unknown-choice"(found) {
    const { desk, params } = found;
    const drop = (): void => desk.change(withSpelling(desk.draft, String(params.school), null));
    return unknownSchool(found, button(T.fixes.dropIt, drop));
  },
  "priority-at-unknown-school": (found) =>
    isTick(String(found.params.school)) ? yesAsPriority(found) : unknownUnder(found, "priority"),
  "rule-of-unknown-school": (found) => unknownUnder(found, RULE_ROLES[String(found.params.field)]),
  "unknown-school": (found) => unknownSchool(found, remove(found, found.indexes)),
  "repeated-choice": (found) => dropAll(found, T.fixes.dropRepeats, "repeated-choice"),
  "choice-of-other-level": otherLevel,
  "list-too-long": (found) => dropAll(found, T.fixes.cutLists, "list-too-long"),
  "no-choice-left"({ desk }) {
    const spellings = desk.draft.spellings.filter(([, school]) => school !== null);
    const stop = (): void => desk.change({ ...desk.draft, spellings, drops: [] });
    return { controls: [button(T.fixes.stopDropping, stop)] };
  },
  "bad-id": removable,
  "error-as-id": removable,
  "row-of-sums": removable,
  "may-be-a-sum": removable,
  "priority-without-student": removable,
  "conflicting-priority": removable,
  "priorities-for-nobody"({ desk, kind }) {
    const tables = { ...desk.draft.tables, [kind]: undefined };
    return { controls: [button(T.fixes.leaveBoth, () => desk.change({ ...desk.draft, tables }))] };
  },
  "priority-id-misspelt"(found) {
    const { indexes, each, params } = found;
    const label =
      indexes.length > 1
        ? T.fixes.acceptAll(indexes.length)
        : T.fixes.accept(String(params.suggestion));
    const edits = (): CellEdit[] =>
      indexes.map((index, place) => [index, "student", String(each[place].suggestion)]);
    return { controls: [retype(found, label, edits), remove(found, indexes.slice(0, 1))] };
  },
  "group-spelt-otherwise": (found) => ({
    controls: [
      respell(found, T.fixes.readAsGroup(String(found.params.group)), "group", found.params.group),
    ],
  }),
  "institutions-spelt-alike"(found) {
    const { edited, params } = found;
    const indexes = keptIndexes(edited).filter(
      (index) => textUnder(edited, index, "institution") === params.other,
    );
    return {
      controls: [
        respell(
          { ...found, indexes },
          T.fixes.accept(String(params.one)),
          "institution",
          params.one,
        ),
      ],
    };
  },
  "twin-misspelt": (found) => ({
    controls: [
      found.params.suggestion !== undefined &&
        respell(
          found,
          T.fixes.accept(String(found.params.suggestion)),
          "twins",
          found.params.suggestion,
        ),
      respell(found, T.fixes.emptyCells, "twins", ""),
    ],
  }),
  "schools-spelt-alike": removable,
  "joined-levels"(found) {
    const edits = (): CellEdit[] =>
      found.each.map(({ parts, levels }, place) => [
        found.indexes[place],
        "levels",
        [...(parts as string[]), levels].join("|"),
      ]);
    return { controls: [retype(found, T.fixes.partLevels, edits)] };
  },
  "ambiguous-number"(found) {
    const edits = (): CellEdit[] =>
      found.each.map(({ column, whole }, place) => [
        found.indexes[place],
        String(column),
        String(whole),
      ]);
    const label =
      found.each.length > 1 ? T.fixes.readAsWhole : T.fixes.readAs(String(found.params.whole));
    return { controls: [retype(found, label, edits)] };
  },
  "formula-without-value": () => ({ remedy: T.fixes.typeResult }),
  "bad-lottery-number": (found) => ({ controls: [dropRole(found, "lottery")] }),
  "repeated-lottery-number": (found) => ({ controls: [dropRole(found, "lottery")] }),
  "bad-keep": (found) => ({ controls: [dropRole(found, "keep")] }),
  "yes-without-whose": (found) => ({ controls: [dropRole(found, String(found.params.wish))] }),
  "set-too-large": (found) => ({ controls: [dropRole(found, String(found.params.wish))] }),
  "many-twins": (found) => ({
    controls: [respell(found, T.fixes.emptyCells, "twins", ""), dropRole(found, "twins")],
  }),
  "only-a-header": ({ desk, kind }) => ({
    controls: [button(T.table.add[kind], () => desk.edit(kind))],
  }),
};
