// A framework may pass any value as text, and `null` or "" for one that it removes. What cannot be read is
// handed on as it is, so that the engine's checks can quote it.
import type { LitElement, PropertyDeclarations } from "lit";

/** A property that a site sets. */
export interface Given {
  read(value: unknown): unknown;
  /** Values with the same key are no change. By default the key is the value. */
  keyOf?(value: unknown): unknown;
}

/** Lit converts only what comes from an attribute. These accessors read what is set as a property too. */
export function acceptGiven(
  prototype: LitElement,
  properties: Readonly<Record<string, Given>>,
): PropertyDeclarations {
  for (const [name, { read, keyOf }] of Object.entries(properties)) {
    const held = new WeakMap<LitElement, { value: unknown; key: unknown }>();
    Object.defineProperty(prototype, name, {
      get(this: LitElement) {
        return held.get(this)?.value;
      },
      set(this: LitElement, given: unknown) {
        const value = read(given);
        const key = keyOf ? keyOf(value) : value;
        if (key !== held.get(this)?.key) this.requestUpdate(name);
        held.set(this, { value, key });
      },
    });
  }
  const declaration = { noAccessor: true, hasChanged: () => true };
  return Object.fromEntries(Object.keys(properties).map((name) => [name, declaration]));
}

function isAbsent(value: unknown): boolean {
  return (value ?? "") === "";
}

export function givenText(usual?: string): Given {
  return { read: (value) => (isAbsent(value) ? usual : String(value)) };
}

export function givenNumber(usual?: number): Given {
  return {
    read: (value) =>
      isAbsent(value) ? usual : Number.isNaN(Number(value)) ? value : Number(value),
  };
}

export function isOff(value: unknown): boolean {
  return /^(false|off|no|0)$/i.test(String(value));
}

export const GIVEN_SWITCH: Given = { read: (value) => !isOff(value ?? false) };

/** An object or its JSON. A framework makes a new one with each render, which must not start the work anew. */
export const GIVEN_DATA: Given = {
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
