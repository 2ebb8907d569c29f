/**
 * Marks with 1 every item whose key another has too, and by chance a few in a hundred of the rest. Looking only
 * those up in a `Map` is several times as quick as filling one with a million keys.
 */
export function mayRepeat<Item>(items: readonly Item[], keyOf: (item: Item) => string): Uint8Array {
  const marks = new Uint8Array(items.length);
  if (isRising(items, keyOf)) return marks;
  // Each hash picks one of 32 or more bits for each item.
  const shift = Math.max(Math.clz32(items.length | 1) - 5, 1);
  const once = new Int32Array(2 ** (32 - shift - 5));
  const twice = new Int32Array(once.length);
  const bits = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const bit = hashOf(keyOf(items[index])) >>> shift;
    twice[bit >> 5] |= once[bit >> 5] & (1 << (bit & 31));
    once[bit >> 5] |= 1 << (bit & 31);
    bits[index] = bit;
  }
  for (let index = 0; index < items.length; index++)
    marks[index] = (twice[bits[index] >> 5] >>> (bits[index] & 31)) & 1;
  return marks;
}

/** Many files are in order of id. */
function isRising<Item>(items: readonly Item[], keyOf: (item: Item) => string): boolean {
  let earlier = "";
  return items.every((item) => {
    const key = keyOf(item);
    const rises = key > earlier;
    earlier = key;
    return rises;
  });
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++)
    hash = Math.imul((hash ^ (hash >>> 15)) + text.charCodeAt(at), 0x9e3779b1);
  return hash;
}
