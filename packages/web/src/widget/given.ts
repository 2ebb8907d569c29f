// A framework may pass any value as text, and `null` or "" for one that it removes. What cannot be read is
// handed on as it is, so that the engine's checks can quote it.
import type { Property } from "./rendered-element.js";

function isAbsent(value: unknown): boolean {
  return (value ?? "") === "";
}

export function givenText(usual?: string): Property {
  return { read: (value) => (isAbsent(value) ? usual : String(value)) };
}

export function givenNumber(usual?: number): Property {
  return {
    read: (value) =>
      isAbsent(value) ? usual : Number.isNaN(Number(value)) ? value : Number(value),
  };
}

export function isOff(value: unknown): boolean {
  return /^(false|off|no|0)$/i.test(String(value));
}

export const GIVEN_SWITCH: Property = { read: (value) => !isOff(value ?? false) };

/** An object or its JSON. A framework makes a new one with each render, which must not start the work anew. */
export const GIVEN_DATA: Property = {
  read(value) {
    try {
      return isAbsent(value) ? undefined : typeof value === "string" ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  },
  keyOf: JSON.stringify,
};

/** A copy that can go to a worker, which a framework's proxy cannot. For text, it throws why that is no JSON. */
export function plainData<Data>(data: Data): Data {
  return data && JSON.parse(typeof data === "string" ? data : JSON.stringify(data));
}
