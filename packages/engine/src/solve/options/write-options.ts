import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { oneOf } from "../../base/rule.js";

/** How files are written. */
export const WRITE_OPTIONS = {
  /** Between the cells of a CSV file. With a semicolon, numbers get a decimal comma. */
  csvSeparator: option({
    rule: oneOf([",", ";", "tab", "\t"]),
    default: ",",
    flag: "--csv-separator <mark>",
    help: () => 'for CSV: "," (the default), tab, or ";", which brings decimal commas',
  }),
} satisfies OptionTable;

export interface WriteOptions extends OptionValues<typeof WRITE_OPTIONS> {}
