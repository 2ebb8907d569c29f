// Fixes for rows that may be of one student. An answer holds for the rows that were shown, and not for a later export's.

import { keepingFirst, keyOfRows, removeRows } from "@schoolmatch/engine/private/editing";
import type { Location } from "@schoolmatch/engine/private/problems";
import type { TemplateResult } from "lit";
import { T } from "../../language.js";
import { button } from "../controls.js";
import type { Case, Fix, Fixes } from "./fix.js";

/** Indexes of rows. `order` is from the oldest to the newest, where the timestamps show it. */
interface Double {
  readonly rows: readonly number[];
  readonly order?: readonly number[];
}

function doublesIn({ each, edited }: Case): Double[] {
  const indexes = (rows: unknown): number[] =>
    (rows as number[]).map((row) => row - edited.given.firstRow);
  return [...new Set(each)].map(({ rows, order }) => ({
    rows: indexes(rows),
    order: order ? indexes(order) : undefined,
  }));
}

function areDifferent(
  { desk, edited }: Case,
  label: string,
  doubles: readonly Double[],
): TemplateResult {
  return button(label, () => {
    const keys = doubles.map(({ rows }) => keyOfRows(edited, rows));
    desk.change({ ...desk.draft, checked: [...(desk.draft.checked ?? []), ...keys] });
  });
}

/** Keeps the first row of each set, and records which that was. */
function keep({ desk }: Case, sets: (readonly number[])[], duplicates: "first" | "last"): void {
  const removedAs = { ...desk.draft.removedAs, duplicates };
  desk.change({ ...keepingFirst(desk.draft, sets), removedAs });
}

function keepOne(found: Case, { rows, order }: Double): TemplateResult[] {
  return rows.map((kept) =>
    button(T.doubles.keepRow(kept + found.edited.given.firstRow), () => {
      const set = [kept, ...rows.filter((index) => index !== kept)];
      keep(found, [set], kept === order?.[0] ? "first" : "last");
    }),
  );
}

function keepForAll(found: Case, doubles: readonly Double[]): TemplateResult[] {
  const orders = doubles.flatMap(({ order }) => (order ? [order] : []));
  return (orders.length > 0 ? (["last", "first"] as const) : []).map((duplicates) =>
    button(T.doubles.counts[duplicates], () => {
      const sets = duplicates === "first" ? orders : orders.map((order) => order.toReversed());
      keep(found, sets, duplicates);
    }),
  );
}

/** In a long list a student has many rows, so there none can be picked. */
function oneOrTwo(found: Case, mayPick = true): Fix {
  const doubles = doublesIn(found);
  const [first] = doubles;
  return {
    remedy: `${T.doubles.more(doubles.length - 1)} ${mayPick ? `${T.doubles.whichCounts} ${T.doubles.byTime}` : T.doubles.sameId}`,
    controls: [
      areDifferent(found, T.doubles.different(first.rows.length), [first]),
      ...(mayPick ? [...keepOne(found, first), ...keepForAll(found, doubles)] : []),
      doubles.length > 1 && areDifferent(found, T.doubles.allDifferent, doubles),
    ],
  };
}

export const DOUBLE_FIXES: Fixes = {
  "rows-of-one-student": oneOrTwo,
  "ids-of-one-student": (found) => oneOrTwo(found, false),
  "one-number-two-names": (found) => ({ controls: oneOrTwo(found).controls }),

  "repeated-id"(found) {
    const { desk, kind, edited, indexes, params } = found;
    if (params.rows) return oneOrTwo(found);
    const pair = [Number((params.first as Location).row) - edited.given.firstRow, indexes[0]];
    const controls = pair.map((kept, place) =>
      button(T.doubles.keepRow(kept + edited.given.firstRow), () =>
        desk.change(removeRows(desk.draft, kind, [pair[1 - place]])),
      ),
    );
    return { controls };
  },
};
