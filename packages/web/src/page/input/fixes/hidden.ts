// Fixes for what someone hid in a workbook.

import { removeRows, withTable } from "@schoolmatch/engine/private/editing";
import { T } from "../../language.js";
import { button, type Desk } from "../controls.js";
import type { Finding } from "../findings.js";
import { type Fix, type Fixes, leaveOut, placeOf } from "./fix.js";

export const HIDDEN_FIXES: Fixes = {
  "hidden-rows"({ desk: { draft, change }, kind, edited, indexes }) {
    const read = (): void => change(withTable(draft, kind, { ...edited, readsHiddenRows: true }));
    const skip = (): void =>
      change({
        ...removeRows(draft, kind, indexes),
        removedAs: { ...draft.removedAs, hidden: "skip" },
      });
    return {
      remedy: T.fixes.hiddenCounts,
      controls: [button(T.fixes.useHidden, read), button(T.fixes.skipHidden, skip)],
    };
  },

  "hidden-columns"(found) {
    const { desk, kind, edited, params } = found;
    const columns = (params.columns as unknown[]).map((column) => placeOf(found, column));
    const chosen = [...edited.chosen, ...columns];
    return {
      remedy: T.fixes.hiddenCounts,
      controls: [
        button(T.fixes.useHidden, () =>
          desk.change(withTable(desk.draft, kind, { ...edited, chosen })),
        ),
        leaveOut(found, columns, T.fixes.skipHidden),
      ],
    };
  },
};

export function skipHiddenSheets({ params }: Finding, { draft, change }: Desk): Fix {
  const fileWarnings = draft.fileWarnings.filter(
    (warning) =>
      warning.code !== "hidden-sheets-skipped" ||
      !(warning.params.sheets as unknown[]).includes(params.name),
  );
  const removedAs = { ...draft.removedAs, hidden: "skip" } as const;
  return {
    remedy: T.fixes.unhideSheet,
    controls: [button(T.fixes.skipHidden, () => change({ ...draft, fileWarnings, removedAs }))],
  };
}
