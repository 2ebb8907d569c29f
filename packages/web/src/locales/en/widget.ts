/** What both elements of the widget say. */
export const TEXTS = {
  /** As in the `lang` attribute. */
  language: "en",
  number: (value: number) => value.toLocaleString("en", { maximumFractionDigits: 2 }),
  loading: "Loading…",
  noPlace: "No place",
};
