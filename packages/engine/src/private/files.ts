// For front ends that fetch files themselves.

export { detectContent } from "../formats/detect.js";
export { exampleDraft } from "../formats/editing/example.js";
export { type Guessed, guessTables } from "../formats/editing/guess-tables.js";
export { OpenedFiles } from "../formats/editing/opened-files.js";
export { type OwnFile, recogniseOwnFile } from "../formats/editing/own-files.js";
export { readDraft } from "../formats/editing/read-draft.js";
export { withSource } from "../formats/editing/source.js";
export { writeTablesWorkbook } from "../formats/editing/workbook.js";
export { MAX_FILE_BYTES } from "../formats/limits.js";
export { optionalHeaders } from "../formats/tables/column-names.js";
export { foldHeader } from "../formats/tables/headers.js";
export { writeTemplate } from "../formats/write/template.js";
export { requireVersion } from "../problem/format-version.js";
