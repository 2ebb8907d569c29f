// Fixes for rows that may be of one student. Each asks first, since the wrong answer costs a child a seat.
import type { Draft, Pair } from "@schoolmatch/engine/private/editing";
import {
  editCells,
  idAt,
  keyOfPair,
  nameAt,
  numberedApart,
  removeRows,
  rowsOfStudent,
} from "@schoolmatch/engine/private/editing";
import type { Location } from "@schoolmatch/engine/private/problems";
import type { TemplateResult } from "lit";
import { button, mainButton } from "../controls.js";
import { pairsIn } from "../double-findings.js";
import { type Named, doubleTexts as say } from "../texts/doubles.js";
import type { Case, Fix, Fixes } from "./fix.js";

function named({ edited }: Case, pair: Pair): [Named, Named] {
  const [one, other] = pair.map((index) => ({
    name: nameAt(edited, index),
    row: index + edited.given.firstRow,
  }));
  return [one, other];
}

function keepOne({ desk, kind, edited }: Case, pair: Pair, whole: boolean): TemplateResult[] {
  return pair.map((kept, place) =>
    button(say.keepRow(kept + edited.given.firstRow), () => {
      const other = pair[1 - place];
      desk.change(removeRows(desk.draft, kind, whole ? rowsOfStudent(desk.draft, other) : [other]));
    }),
  );
}

function check({ desk, edited }: Case, label: string, pairs: readonly Pair[]): TemplateResult {
  return button(label, () => {
    const keys = pairs.map((pair) => keyOfPair(edited, pair));
    desk.change({ ...desk.draft, checked: [...(desk.draft.checked ?? []), ...keys] });
  });
}

function setApart({ desk, kind, edited }: Case, indexes: readonly number[]): void {
  desk.change(editCells(desk.draft, kind, numberedApart(edited, indexes)));
}

function forAll({ desk, kind }: Case, pairs: readonly Pair[]): TemplateResult[] {
  const lasts = new Map(pairs);
  const keep = (label: string, gone: () => number[]): TemplateResult =>
    button(label, () =>
      desk.change(removeRows(desk.draft, kind, rowsOfStudent(desk.draft, gone()))),
    );
  return [
    keep(say.keepLast, () =>
      pairs.flatMap(([first, later]) => (lasts.get(first) === later ? first : later)),
    ),
    keep(say.keepFirst, () => pairs.map(([, later]) => later)),
  ];
}

function mayBeOne(found: Case, cause: typeof say.sameName, mayKeepForAll: boolean): Fix {
  const pairs = pairsIn(found);
  const isMany = pairs.length > 1;
  return {
    cause: `${found.edited.given.label}: ${cause(...named(found, pairs[0]))} ${say.morePairs(pairs.length - 1)}`,
    remedy: say.oneOrTwo,
    controls: [
      check(found, say.different, pairs.slice(0, 1)),
      ...keepOne(found, pairs[0], true),
      isMany && check(found, say.allDifferent, pairs),
      ...(isMany && mayKeepForAll ? forAll(found, pairs) : []),
    ],
  };
}

export const DOUBLE_FIXES: Fixes = {
  "same-name": (found) => mayBeOne(found, say.sameName, true),
  // To keep one row for each address would drop every brother and sister.
  "same-address": (found) => mayBeOne(found, say.sameAddress, false),
  "same-id"(found) {
    const pairs = pairsIn(found);
    const [first] = pairs;
    const laters = pairs.map(([, later]) => later);
    const ofFirst = (): number[] => {
      const child = keyOfPair(found.edited, first);
      return pairs.flatMap((pair) => (keyOfPair(found.edited, pair) === child ? pair[1] : []));
    };
    const cause = say.sameId(...named(found, first), idAt(found.edited, first[0]));
    return {
      cause: `${found.edited.given.label}: ${cause} ${say.morePairs(pairs.length - 1)}`,
      remedy: say.oneOrTwo,
      controls: [
        mainButton(say.different, () => setApart(found, ofFirst())),
        check(found, say.same, [first]),
        pairs.length > 1 && button(say.allDifferent, () => setApart(found, laters)),
      ],
    };
  },
  "repeated-id"(found) {
    const { desk, kind, edited, indexes, params } = found;
    const first = Number((params.first as Location).row) - edited.given.firstRow;
    const counts = (label: string, duplicates: Draft["duplicates"]): TemplateResult =>
      button(label, () => desk.change({ ...desk.draft, duplicates }));
    const pair = keepOne(found, [first, indexes[0]], false);
    if (kind !== "students") return { controls: pair };
    return {
      remedy: say.whichCounts,
      controls: [
        counts(say.keepLast, "last"),
        counts(say.keepFirst, "first"),
        ...pair,
        button(say.numberApart, () => setApart(found, indexes.slice(0, 1))),
      ],
    };
  },
};
