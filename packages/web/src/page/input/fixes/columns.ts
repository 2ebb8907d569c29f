// Fixes for what is wrong or doubtful about a table's columns.

import type { Draft } from "@schoolmatch/engine/private/editing";
import {
  choiceOfRole,
  GRID,
  roleOf,
  schoolOfHeader,
  withEmptyColumn,
  withTable,
} from "@schoolmatch/engine/private/editing";
import type { SheetColumn } from "@schoolmatch/engine/private/problems";
import { quote } from "@schoolmatch/engine/private/words";
import type { TemplateResult } from "lit";
import { T, words } from "../../language.js";
import { button } from "../controls.js";
import { roleName } from "../role-name.js";
import { type Case, type Fix, type Fixes, leaveOut, placeOf, rolesButton } from "./fix.js";

function useAs(found: Case, column: number, role: string): TemplateResult {
  return rolesButton(found, T.fixes.useAs(roleName(found.kind, role)), [[column, role]]);
}

/** The choices after it move up. */
function notAChoice(found: Case, column: number, role: string | undefined): TemplateResult {
  const rest = Object.entries(found.edited.roles)
    .filter(([other, places]) => choiceOfRole(other) && !places.includes(column))
    .sort(([one], [other]) => Number(choiceOfRole(one)) - Number(choiceOfRole(other)))
    .map(([, [place]], position) => [place, `choice${position + 1}`] as const);
  const label = role ? T.fixes.useAs(roleName(found.kind, role)) : T.fixes.leaveOut;
  return rolesButton(found, label, [[column, role], ...rest]);
}

function nextChoice({ edited }: Case): string {
  return `choice${Math.max(0, ...Object.keys(edited.roles).map((role) => choiceOfRole(role) ?? 0)) + 1}`;
}

/** For a column that looks as if it should count. */
function mayCount(found: Case, resembles: string): Fix {
  const { edited, params } = found;
  const column = placeOf(found, params.column);
  const roles: Readonly<Record<string, string[]>> = {
    choices: [...(edited.roles.choice1 ? [nextChoice(found)] : []), "priority"],
    grid: [GRID + schoolOfHeader(String(edited.header[column]), edited.header)],
    reserved_GROUP: [],
  };
  const offered = roles[resembles] ?? [resembles];
  return {
    remedy: offered.length > 0 ? T.fixes.whatIsIt : T.fixes.giveRole,
    controls: [...offered.map((role) => useAs(found, column, role)), leaveOut(found, [column])],
  };
}

function numbersAre(
  { desk, kind, edited }: Case,
  ranks: Draft["ranks"],
  label?: string,
): TemplateResult {
  const settled = withTable(desk.draft, kind, {
    ...edited,
    doubt: undefined,
    chosen: edited.doubt ? Object.values(edited.roles).flat() : edited.chosen,
  });
  const scores = ranks === undefined;
  return button(label ?? (ranks ? T.fixes.ranks[ranks] : T.fixes.asScores), () =>
    desk.change({ ...settled, scores, ranks }),
  );
}

const mayBeScores = (found: Case): Fix => ({
  remedy: T.fixes.whichNumbers,
  controls: [numbersAre(found, "from-1"), numbersAre(found, undefined)],
});

function turnRound({ desk, edited: { given, header, headerIndex } }: Case): void {
  const rows = given.rows.slice(Math.max(headerIndex, 0));
  const lines = header.map((_, column) =>
    rows.map((row) => `"${String(row[column] ?? "").replaceAll('"', '""')}"`).join(","),
  );
  const file = {
    name: T.fixes.turned(given.label),
    bytes: new TextEncoder().encode(lines.join("\n")),
    isPasted: true,
  };
  desk.intake.addAs({ ...file, content: "students" }, "students");
}

export const COLUMN_FIXES: Fixes = {
  "missing-columns"({ desk, kind, edited, params }) {
    const missing = params.missing as string[];
    const names = missing.map((role) => quote(roleName(kind, role)));
    const typeSeats = (): void =>
      desk.change(withTable(desk.draft, kind, withEmptyColumn(edited, "capacity")));
    return {
      cause: missing.includes("choice1") ? T.fixes.noLists : T.fixes.missing(words().list(names)),
      remedy: T.fixes.giveRole,
      controls: [missing.includes("capacity") && button(T.fixes.typeSeats, typeSeats)],
    };
  },
  "rival-columns"(found) {
    const role = String(found.params.name);
    const columns = found.params.columns as SheetColumn[];
    const controls = columns.map((column) => {
      const name = `${T.table.column(column.letters)} (${column.header})`;
      const others = columns.filter((other) => other !== column);
      return rolesButton(found, T.fixes.useColumn(name), [
        ...others.map((other) => [placeOf(found, other), undefined] as const),
        [placeOf(found, column), role],
      ]);
    });
    return { remedy: T.fixes.whichColumn, controls };
  },
  "rival-sheets": ({ desk, kind, edited, params }) => ({
    remedy: T.fixes.whichSheet,
    controls: (params.sheets as string[]).map((sheet) =>
      button(T.fixes.useColumn(quote(sheet)), () => desk.intake.useSheet(edited, kind, sheet)),
    ),
  }),
  "no-header-row": (found) => ({
    remedy: T.fixes.checkRoles,
    controls: [rolesButton(found, T.fixes.rolesRight, [])],
  }),
  transposed: (found) => ({
    remedy: T.fixes.turnRemedy,
    controls: [
      button(T.fixes.turnRound, () => turnRound(found)),
      rolesButton(found, T.fixes.rolesRight, []),
    ],
  }),
  "choice-or-not"(found) {
    const column = placeOf(found, found.params.column);
    const role = roleOf(found.edited, column) ?? "choice1";
    return {
      remedy: T.fixes.whatIsIt,
      controls: [
        useAs(found, column, role),
        notAChoice(found, column, "priority"),
        notAChoice(found, column, undefined),
      ],
    };
  },
  "list-or-not": (found) => ({
    ...mayCount(found, "refused_by"),
    controls: [
      useAs(found, placeOf(found, found.params.column), "choices"),
      ...(mayCount(found, "refused_by").controls ?? []),
    ],
  }),
  "grid-or-choices"(found) {
    const numbered = (found.params.columns as SheetColumn[]).map(
      (column, position) => [placeOf(found, column), `choice${position + 1}`] as const,
    );
    return {
      remedy: T.fixes.whatIsIt,
      controls: [
        rolesButton(found, T.fixes.areSchools, []),
        rolesButton(found, T.fixes.areChoices, numbered),
      ],
    };
  },
  "misspelt-choice-header": (found) => mayCount(found, `choice${found.params.number}`),
  "misspelt-rule-header": (found) => mayCount(found, String(found.params.name)),
  "column-may-count": (found) => mayCount(found, String(found.params.resembles)),
  "column-names-no-school": (found) => mayCount(found, String(found.params.resembles)),
  "friends-unused": (found) => mayCount(found, "friends"),
  "column-may-order": (found) => ({
    remedy: T.fixes.intoPriorities,
    controls: [leaveOut(found, [placeOf(found, found.params.column)])],
  }),
  "columns-may-share-seats"(found) {
    const [owner, seats] = [found.params.owner, found.params.seats].map((one) =>
      placeOf(found, one),
    );
    return {
      remedy: T.fixes.whatAreThey,
      controls: [
        rolesButton(found, T.fixes.useBoth, [
          [owner, "institution"],
          [seats, "institution_capacity"],
        ]),
        leaveOut(found, [owner, seats], T.fixes.leaveBoth),
      ],
    };
  },
  "stray-cell": (found) => ({
    remedy: T.fixes.strayRemedy,
    controls: [leaveOut(found, [placeOf(found, found.params.column)])],
  }),
  "ranks-or-scores": mayBeScores,
  "not-ranks": mayBeScores,
  "ratings-not-ranks": mayBeScores,
  "highest-is-best": mayBeScores,
  "may-be-scores": mayBeScores,
  "may-be-ratings": mayBeScores,
  "may-count-from-zero": (found) => ({
    remedy: T.fixes.whichNumbers,
    controls: [numbersAre(found, "from-0"), numbersAre(found, "from-1", T.fixes.zeroIsNone)],
  }),
  "bad-rank": (found) => ({
    controls: [String(found.params.value) === "0" && numbersAre(found, "from-0")],
  }),
  "may-be-ticks": (found) => ({
    remedy: T.fixes.asTicks,
    controls: [numbersAre(found, "equal"), numbersAre(found, "from-1", T.fixes.firstIsBest)],
  }),
};
