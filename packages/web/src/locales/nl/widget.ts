import type * as english from "../en/widget.js";

export const TEXTS: typeof english.TEXTS = {
  language: "nl",
  number: (value) => value.toLocaleString("nl", { maximumFractionDigits: 2 }),
  loading: "Laden…",
  noPlace: "Geen plek",
};
