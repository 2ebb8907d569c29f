// For front ends that run the solver in a thread of its own.
export { remoteSolver } from "../exact/program/remote.js";
export { useSolver } from "../runner/registry.js";
