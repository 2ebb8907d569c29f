import type { Message } from "../base/message.js";

/** A warning in words. It has the code and parameters of the first, where several are gathered. */
export interface Notice extends Partial<Message> {
  readonly text: string;
  /**
   * A warning asks for a look, because the result may not be what was meant: something was ignored, dropped,
   * guessed or not kept. A note only informs.
   */
  readonly weight: "warning" | "note";
}

const NOTES: ReadonlySet<string | undefined> = new Set([
  "encoding-guessed",
  "sheets-unused",
  "columns-unused",
  "rows-superseded",
  "wishes-by-name",
  "header-repeated",
  "ties-broken",
  "groups-without-weight",
  "max-capacity-unused",
  "floors-use-extra-seats",
  "floors-leave-no-room",
  "start-changed",
  "unproven-in-series",
  "wishes-need-genetic",
  "no-wasm",
  "explained-as-it-stands",
  "left-as-published",
  "update-not-proven",
  "no-baseline",
  "lottery-column-unused",
  "child-without-group",
  "seats-help-nobody",
  "institution-seats-stay",
]);

/** What has no code, or one that is not known, may matter. */
export function weightOf(warning: Message | undefined): Notice["weight"] {
  return NOTES.has(warning?.code) ? "note" : "warning";
}
