// For front ends that fetch files themselves.

export { detectContent } from "../formats/detect.js";
export { MAX_FILE_BYTES } from "../formats/limits.js";
export { writeTemplate } from "../formats/write/template.js";
export { detailsOf, headerOf } from "../problem/fields.js";
export { requireVersion } from "../problem/format-version.js";
