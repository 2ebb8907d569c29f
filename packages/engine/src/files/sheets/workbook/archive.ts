import { type Unzipped, unzipSync } from "fflate";
import { MAX_UNPACKED_BYTES } from "../../limits.js";
import type { InputFile } from "../../types.js";
import { refuseFile } from "../sheet.js";

/** A workbook's XML files by path. Their sizes are added up before they are unpacked. */
export function unpack({ name, bytes }: InputFile): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter(part) {
      if (!/\.(xml|rels)$/.test(part.name)) return false;
      unpacked += Math.max(part.size, part.originalSize);
      if (unpacked <= MAX_UNPACKED_BYTES) return true;
      return refuseFile(name, { code: "workbook-too-large", params: { most: MAX_UNPACKED_BYTES } });
    },
  });
}
