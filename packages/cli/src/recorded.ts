// Load this with `import()`, so that a run without a receipt starts without the digests and replays.
export { createReceipt } from "@schoolmatch/engine";
export { readInputOf } from "@schoolmatch/engine/formats";
export { loadLists } from "./published-lists.js";
