// For a study that leaves this machine.

export { type Pseudonymous, withPseudonyms } from "../../tasks/simulation/pseudonyms.js";
