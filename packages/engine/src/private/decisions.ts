// Results that can be asked about without running the method again.
export { type Decision, decide, decisionOf } from "../tasks/decision.js";
