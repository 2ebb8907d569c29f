/**
 * The numbers that a reader sees in a report's tables, each once. Wording and layout are free to change.
 * @param {string} html
 * @returns {string[]}
 */
export function figuresIn(html) {
  const tables = html.match(/<table[\s\S]*?<\/table>/g) ?? [];
  const text = tables.join(" ").replace(/<[^>]*>|&#?\w+;/g, " ");
  return [...new Set(text.match(/\d+(?:[.,]\d+)*%?/g))];
}
