const MEGABYTE = 2 ** 20;

/** The largest file that is read. */
export const MAX_FILE_BYTES: number = 256 * MEGABYTE;
/** JSON and unpacked workbooks are parsed whole, and take several times their size. */
export const MAX_JSON_BYTES: number = 128 * MEGABYTE;
export const MAX_UNPACKED_BYTES: number = 256 * MEGABYTE;
/** Rows times columns, over all sheets: empty cells between filled ones take memory too. */
export const MAX_CELLS = 30_000_000;
export const MAX_LINE_LENGTH = 1_000_000;
