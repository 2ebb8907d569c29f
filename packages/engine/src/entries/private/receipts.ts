// For a front end that keeps results, and must know what they belong to.

export { bareInput, type Evidence, packEvidence, unpackEvidence } from "../../files/evidence.js";
export { checkReceipt } from "../../tasks/receipt/check-receipt.js";
export { allocationDigest, inputDigests, otherTables } from "../../tasks/receipt/digests.js";
export { isOtherReading, verifyUnread } from "../../tasks/receipt/verify.js";
