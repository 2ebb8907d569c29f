// Bytes as ASCII text, for the widget. Most bytes of WASM are low and take one letter, so this gzips an eighth smaller than hex.
const FIRST_LETTER = 35;
/** A higher byte takes two letters. The first lies beyond these, and says how many times this to add to the second. */
const LOW_BYTES = 86;

/**
 * @param {Uint8Array} bytes
 * @returns {string}
 */
export function pack(bytes) {
  const codes = [...bytes].flatMap((byte) =>
    byte < LOW_BYTES ? [byte] : [LOW_BYTES - 1 + Math.floor(byte / LOW_BYTES), byte % LOW_BYTES],
  );
  return codes.map((code) => String.fromCharCode(FIRST_LETTER + code)).join("");
}

/**
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function unpack(text) {
  const bytes = [];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index) - FIRST_LETTER;
    const times = code - LOW_BYTES + 1;
    bytes.push(times > 0 ? times * LOW_BYTES + text.charCodeAt(++index) - FIRST_LETTER : code);
  }
  return new Uint8Array(bytes);
}
