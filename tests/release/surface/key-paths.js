/**
 * Every path in a value with the kind found there, such as `summary.warnings[]: string`.
 * @param {unknown} value
 * @param {string} path
 * @returns {string[]}
 */
export function keyPaths(value, path) {
  if (value === undefined) return [];
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  if (Array.isArray(value))
    return [`${path}: array`, ...new Set(value.flatMap((item) => keyPaths(item, `${path}[]`)))];
  return Object.entries(value).flatMap(([key, entry]) => keyPaths(entry, `${path}.${key}`));
}
