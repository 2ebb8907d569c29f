/// <reference path="./papaparse.d.ts" />
import Papa from "papaparse";
import type { CsvSplitter } from "./csv.js";

export const splitCsv: CsvSplitter = (text, delimiter, visit, mostRows = 0) =>
  Papa.parse(text, {
    delimiter,
    newline: "\n",
    // Its fast mode is no faster, and holds all lines at once.
    fastMode: false,
    preview: mostRows,
    step: ({ data, errors }) => visit(data, errors.length > 0),
  });
