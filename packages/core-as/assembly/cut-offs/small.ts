// The small WASM build of the search over cut-offs, for the widget. It has no twins, limits on seats or proof.
export { newBytes, newRandom } from "../platform/hand-over";
export * from "./calls";
