// For front ends that run the solver in a thread of its own.
export { remoteSolver } from "../../solve/exact/program/remote.js";
export { useSolver } from "../../solve/runner/runner.js";
