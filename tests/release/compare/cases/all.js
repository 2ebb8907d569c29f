import { allocateCases } from "./allocate.js";
import { badInputCases } from "./bad-inputs.js";
import { badOptionCases } from "./bad-options.js";
import { checkingCases } from "./checking.js";
import { fileCases } from "./files.js";
import { headerCases } from "./headers.js";
import { marketCases } from "./markets.js";
import { sharedCases } from "./shared.js";
import { studyCases } from "./studies.js";
import { usageCases } from "./usage.js";

/** @returns {import("./case.js").Case[]} */
export function allCases() {
  return [
    usageCases,
    allocateCases,
    checkingCases,
    studyCases,
    fileCases,
    headerCases,
    sharedCases,
    badInputCases,
    badOptionCases,
    marketCases,
  ].flatMap((cases) => /** @type {import("./case.js").Case[]} */ (cases()));
}
