// UTF-8 with a few bytes that are not, as when a name is pasted in from an older file.

const FIRST_CONTINUATION = 0x80;
const LAST_CONTINUATION = 0xbf;

/** Whether text that is not valid UTF-8 was still meant as UTF-8, and is not Windows-1252 throughout. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let characters = 0;
  let strays = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) strays++;
    else if (length > 1 && isTelling(bytes, at)) return true;
    else if (length > 1) characters++;
    at += length || 1;
  }
  // Windows-1252 is now and then valid by chance, as the É’ of JOSÉ’S is.
  return characters > 2 * strays;
}

/** The stretches of valid UTF-8, each with the stray byte that ends it. The last has none. */
export function* splitAtStrays(bytes: Uint8Array): Generator<[Uint8Array, number | undefined]> {
  let start = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      yield [bytes.subarray(start, at), bytes[at]];
      start = at + 1;
    }
    at += length || 1;
  }
  yield [bytes.subarray(start), undefined];
}

/** A Latin letter or a punctuation mark. As Windows-1252 these are Ã© or â€™, which nobody writes. */
function isTelling(bytes: Uint8Array, at: number): boolean {
  return bytes[at] <= 0xc5 || (bytes[at] === 0xe2 && bytes[at + 1] <= 0x82);
}

/** The bytes of the character that starts here, or 0 if none does. See table 3-7 of the Unicode standard. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : FIRST_CONTINUATION;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : LAST_CONTINUATION;
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return 0;
  for (let next = at + 2; next < at + length; next++) {
    if (!(bytes[next] >= FIRST_CONTINUATION && bytes[next] <= LAST_CONTINUATION)) return 0;
  }
  return length;
}
