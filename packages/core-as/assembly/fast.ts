// The fast WASM build, with everything.
export * from "./rules";
export { setWishes } from "./setup";
export * from "./small";
export * from "./thorough";
