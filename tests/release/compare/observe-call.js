import { readText } from "../support/folders.js";
import { RELEASES, recordOf } from "../support/releases.js";
import { partsOf } from "./contents.js";

const RELEASED_KEYS = new Set(
  RELEASES.flatMap(
    (version) => readText(recordOf(version).types, "library.d.ts").match(/\w+(?=\??:)/g) ?? [],
  ),
);

/**
 * What a call gives or throws, as plain data.
 * @param {import("../support/build.js").Build} build
 * @param {import("./cases/case.js").LibraryCase} libraryCase
 * @returns {Promise<unknown>}
 */
export async function observeCall(build, { call }) {
  const library = await build.library();
  try {
    return { gives: plain(await call(library)) };
  } catch (error) {
    const { name, message, problems } = /** @type {any} */ (error);
    // The words of a TypeError are those of the JavaScript engine, and name the bundle's variables.
    return { throws: plain(error instanceof TypeError ? { name } : { name, message, problems }) };
  }
}

/**
 * Drops the keys that are new since the release, and orders the others as the earlier build did.
 * A released key stays, so that one which turns up where it did not before is a difference.
 * @param {any} value
 * @param {any} earlier
 * @returns {unknown}
 */
export function withoutAdditions(value, earlier) {
  if (!isObject(value) || !isObject(earlier)) return value;
  if (Array.isArray(value))
    return value.map((item, index) => withoutAdditions(item, earlier[index]));
  const keys = [
    ...Object.keys(earlier),
    ...Object.keys(value).filter((key) => RELEASED_KEYS.has(key)),
  ];
  return Object.fromEntries(keys.map((key) => [key, withoutAdditions(value[key], earlier[key])]));
}

/** @type {(value: any) => unknown} */
function plain(value) {
  if (value instanceof Uint8Array) return Object.fromEntries(partsOf("bytes", Buffer.from(value)));
  if (Array.isArray(value)) return value.map(plain);
  // JSON would turn these into null, or refuse them.
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return `(${value})`;
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, entry]) => entry !== undefined)
      .map(([key, entry]) => [key, key === "solveMs" ? typeof entry : plain(entry)]),
  );
}

/** @type {(value: unknown) => boolean} */
function isObject(value) {
  return typeof value === "object" && value !== null;
}
