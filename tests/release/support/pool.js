import { availableParallelism } from "node:os";

/**
 * Maps with one item under way for each core.
 * @template Item, Value
 * @param {readonly Item[]} items
 * @param {(item: Item) => Promise<Value>} work
 * @returns {Promise<Value[]>}
 */
export async function mapOnAllCores(items, work) {
  /** @type {Value[]} */
  const values = [];
  const waiting = items.entries();
  const takeTurns = async () => {
    for (const [index, item] of waiting) values[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
  return values;
}
