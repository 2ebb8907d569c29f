/** English, then Dutch. `{0}` and `{1}` stand for values. */
export type Phrase = readonly [string, string];
export type Say = (phrase: Phrase, ...values: (string | number)[]) => string;

export const LOADING: Phrase = ["Loading…", "Laden…"];
export const NO_PLACE: Phrase = ["No place", "Geen plek"];
