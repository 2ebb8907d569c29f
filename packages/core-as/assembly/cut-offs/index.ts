// The WASM build of the search over cut-offs.
export * from "./proof-calls";
export * from "./small";
