// For front ends that fetch files themselves.

export { detectContent } from "../formats/detect.js";
export { MAX_FILE_BYTES } from "../formats/limits.js";
export { optionalHeaders } from "../formats/tables/column-names.js";
export { foldHeader } from "../formats/tables/headers.js";
export { writeTemplate } from "../formats/write/template.js";
export { requireVersion } from "../problem/format-version.js";
