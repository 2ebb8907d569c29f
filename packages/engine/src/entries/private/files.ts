// For front ends that fetch files themselves.

export { detectContent } from "../../files/detect.js";
export { exampleDraft } from "../../files/editing/example.js";
export { type Guessed, guessTables } from "../../files/editing/guess-tables.js";
export { OpenedFiles } from "../../files/editing/opened-files.js";
export { type OwnFile, recogniseOwnFile } from "../../files/editing/own-files.js";
export { readDraft } from "../../files/editing/read-draft.js";
export { withSource } from "../../files/editing/source.js";
export { writeTablesWorkbook } from "../../files/editing/workbook.js";
export { MAX_FILE_BYTES } from "../../files/limits.js";
export { optionalHeaders } from "../../files/tables/column-names.js";
export { foldHeader } from "../../files/tables/headers.js";
export { writeTemplate } from "../../files/write/template.js";
export { requireVersion } from "../../model/format-version.js";
