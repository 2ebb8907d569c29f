import type { Run } from "./method.js";

export function createMemory(): Run["remember"] {
  const remembered = new Map<string, unknown>();
  return <Value>(key: string, compute: () => Value): Value => {
    if (!remembered.has(key)) remembered.set(key, compute());
    return remembered.get(key) as Value;
  };
}
