// For that thread, which needs nothing else of the engine.
export { answerRequests } from "../exact/program/remote.js";
