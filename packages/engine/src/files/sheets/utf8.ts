// Text as UTF-8 bytes. A large CSV file is read from those, and never becomes one string.

const PIECE_BYTES = 2 ** 16;
const DECODER = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function fromUtf8(bytes: Uint8Array): string {
  return DECODER.decode(bytes);
}

export function toUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Whether the bytes are valid UTF-8, without a zero. */
export function isUtf8Text(bytes: Uint8Array): boolean {
  const strict = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + PIECE_BYTES;
      while (continuesCharacter(bytes[end])) end++;
      if (strict.decode(bytes.subarray(start, end)).includes("\0")) return false;
    }
    return true;
  } catch {
    return false;
  }
}

function continuesCharacter(byte: number = 0): boolean {
  return byte >> 6 === 0b10;
}
