import type { MessageIn } from "../../base/message.js";
import type { SHEET_PROBLEMS } from "../../locales/en/messages/sheet-problems.js";
import { refuse } from "../../model/input-error.js";
import { sheetProblem } from "../../model/problems.js";

export type SheetFault = MessageIn<typeof SHEET_PROBLEMS>;

/** As `refuseFile`, for code that the widget runs too: it brings only the words for what any table may have. */
export function refuseSheet(file: string, fault: SheetFault, row?: number): never {
  return refuse(sheetProblem({ file, ...(row !== undefined && { row }), ...fault }));
}
