// For that thread, which needs nothing else of the engine.
export { answerRequests } from "../../solve/exact/program/remote.js";
