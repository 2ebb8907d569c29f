export type OutputCell = string | number | null;

/** A table to write: the header first. */
export type Grid = readonly (readonly OutputCell[])[];

/** The same, for a table whose rows need not all be in memory. */
export type Rows = Iterable<readonly OutputCell[]>;
