/** A counting sort of items by `keys[item]`, all below `keyCount`. Equal keys keep their order. */
export function sortByKey(items: Int32Array, keys: Int32Array, keyCount: number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let index = 0; index < items.length; index++) next[keys[items[index]] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++)
    sorted[next[keys[items[index]]]++] = items[index];
  return sorted;
}
