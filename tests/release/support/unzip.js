import { inflateRawSync } from "node:zlib";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DEFLATED = 8;

/**
 * The parts of a workbook as text, by name. The offsets are those of the zip format.
 * @param {Buffer} zip
 * @returns {Map<string, string>}
 */
export function unzip(zip) {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  const parts = new Map();
  let entry = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 10); left > 0; left--) {
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28);
    const header = zip.readUInt32LE(entry + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
    const bytes = zip.readUInt16LE(entry + 10) === DEFLATED ? inflateRawSync(packed) : packed;
    parts.set(zip.toString("utf8", entry + 46, nameEnd), bytes.toString());
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
  return parts;
}
