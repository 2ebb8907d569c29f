// Results that can be asked about without running the method again.
export { decide, decideAsRead } from "../../tasks/decide.js";
export {
  type Decision,
  decisionOf,
  decisionOfReceipt,
  decisionOfStored,
} from "../../tasks/decision.js";
export { isUpdate } from "../../tasks/update/types.js";
export { decideUpdate } from "../../tasks/update/update.js";
