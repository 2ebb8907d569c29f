// The fast WASM build, with everything.
export * from "./lottery";
export { setWishes } from "./setup";
export * from "./small";
