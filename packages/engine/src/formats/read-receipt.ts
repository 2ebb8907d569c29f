import { checkReceipt } from "../tasks/receipt/check-receipt.js";
import type { Receipt } from "../tasks/receipt/receipt.js";
import { decodeText } from "./sheets/decode.js";
import { parseJson } from "./sheets/json.js";
import type { InputFile } from "./types.js";

export function readReceipt(file: InputFile): Receipt {
  return checkReceipt(
    parseJson(
      file.name,
      decodeText(file, () => {}),
    ),
    { file: file.name },
  );
}
