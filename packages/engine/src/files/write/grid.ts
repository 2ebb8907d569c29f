export type OutputCell = string | number | null;

/** A table to write: the header first. */
export type Grid = readonly (readonly OutputCell[])[];
