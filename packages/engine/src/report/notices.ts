import type { Message } from "../base/message.js";
import type { Warning } from "../base/warnings.js";

/** A warning in words. It has the code and parameters of the first, where several are gathered. */
export interface Notice extends Partial<Message> {
  readonly text: string;
  /**
   * A warning asks for a look, because the result may not be what was meant: something was ignored, dropped,
   * guessed or not kept. A note only informs.
   */
  readonly weight: "warning" | "note";
}

const WEIGHTS: Readonly<Record<Warning["code"], Notice["weight"]>> = {
  // Opening a file
  "read-as-windows-1252": "note",
  "stray-bytes": "warning",
  "hidden-sheets-skipped": "warning",
  "hidden-rows-read": "warning",
  "formulas-without-value": "warning",

  // Reading a table. Every export has columns to spare; one that looks as if it counts has a code of its own.
  "sheets-unused": "note",
  "columns-unused": "note",
  "column-may-count": "warning",
  "columns-may-share-seats": "warning",
  "note-skipped": "warning",
  "may-be-a-sum": "warning",
  "may-be-scores": "warning",
  "may-be-ratings": "warning",
  "may-count-from-zero": "warning",
  "may-be-ticks": "warning",
  "may-be-one-student": "warning",
  "rows-superseded": "note",
  "yes-paired": "warning",
  "many-twins": "warning",
  "wishes-by-name": "note",
  "wish-for-nobody": "warning",
  "list-cut": "warning",
  "read-as-first-release": "warning",
  "header-repeated": "note",
  "schools-spelt-alike": "warning",
  "no-students": "warning",
  "gaps-closed": "warning",
  "empty-lists": "warning",
  "choice-dropped": "warning",

  // A run
  "priorities-of-strangers": "warning",
  "priority-off-the-list": "warning",
  "twins-with-unequal-numbers": "warning",
  "only-ranked-without-priorities": "warning",
  "reserved-for-nobody": "warning",
  "institutions-spelt-alike": "warning",
  "rule-by-column-name": "warning",
  "reserves-without-seats": "warning",
  "number-not-shared": "warning",
  "ties-broken": "note",
  "floors-dropped": "warning",
  "rest-not-placed": "warning",
  "input-ignored": "warning",
  "groups-without-weight": "note",
  "weight-without-labels": "warning",
  "fitness-replaces-wishes": "warning",
  "max-capacity-unused": "note",
  "option-unused": "warning",
  "too-few-weights": "warning",
  "complete-list-unknown": "warning",
  "no-complete-list": "warning",
  "complete-list-for-nobody": "warning",
  "floors-use-extra-seats": "note",
  "floors-conflict": "warning",
  "floors-leave-no-room": "note",
  "friends-win-seats": "warning",
  "twins-below-floor": "warning",
  "start-changed": "note",
  "no-solver": "warning",
  "solver-distrusted": "warning",
  "unproven-in-series": "note",
  "wishes-need-genetic": "note",
  "no-wasm": "note",
  "stored-warning": "warning",

  // An explanation
  "priorities-not-weighed": "warning",
  "explained-as-it-stands": "note",
  "fresh-draw-explained": "warning",

  // An update
  "keep-without-update": "warning",
  "keep-when-late": "warning",
  "keep-without-seat": "warning",
  "pinned-lower": "warning",
  "lists-left-out": "warning",
  "most-withdrew": "warning",
  "most-came-late": "warning",
  "lists-changed": "warning",
  "new-on-waiting-lists": "warning",
  "update-splits-twins": "warning",
  "reserved-seat-owed": "warning",
  "on-top-without-numbers": "warning",
  "priorities-in-update": "warning",
  "numbers-not-used": "warning",
  "moved-without-cause": "warning",
  "left-as-published": "note",
  "update-not-proven": "note",

  // A comparison or a study
  "method-left-out": "warning",
  "methods-left-out": "warning",
  "no-baseline": "note",
  "lottery-replaced": "warning",
  "no-lottery-able": "warning",
  "lottery-column-unused": "note",
  "lists-only-cut": "warning",
  "child-without-group": "note",
  "group-without-effect": "warning",
  "seats-above-limits": "warning",
  "seats-help-nobody": "note",
  "seat-search-cut-short": "warning",
  "institution-seats-stay": "note",
};

/** What has no code, or one that is not known, may matter. */
export function weightOf(warning: Message | undefined): Notice["weight"] {
  return WEIGHTS[warning?.code as Warning["code"]] === "note" ? "note" : "warning";
}
