import type { Attributes } from "saxen";
import { cleanText } from "../sheet.js";
import { type Content, UNCALCULATED, withoutNoise } from "./tab.js";

/** Digits without leading zeros, with any country's thousands and decimals. Too narrow a column shows ###. */
const PLAIN = /^(?:[-−]?(?:0|[1-9]\d*(?:[.,'’ ]\d{3})*)?(?:[.,]\d*)?(?:e[+-]?\d+)?|#+)$/i;
/** Where spreadsheets start to count days. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const SECONDS_A_DAY = 86_400;

/** An .ods cell holds its value in attributes, and the text that was shown in its paragraphs. */
export function odsContent(attributes: Attributes, paragraphs: readonly string[]): Content {
  const type = attributes["office:value-type"];
  const text = cleanText(paragraphs.join("\n"));
  // A formula that gave empty text has an empty paragraph.
  const isEmptyText = paragraphs.length > 0 || type === "string";
  const stored = attributes[`office:${type}-value`] ?? attributes["office:value"];
  if (attributes["table:formula"] && stored === undefined && !isEmptyText) return UNCALCULATED;
  if (stored === undefined || attributes["calcext:value-type"] === "error") return text;
  if (type === "string") return text || cleanText(stored);
  if (type === "boolean") return text || stored.toUpperCase();

  const number =
    type === "date" ? daysAt(stored) : type === "time" ? daysIn(stored) : Number(stored);
  if (!Number.isFinite(number)) return text || stored;
  if (type === "date" || type === "time") return { text: text || stored, number };
  return PLAIN.test(text) ? withoutNoise(number) : { text, number: withoutNoise(number) };
}

/** From 2027-03-01 or 2027-03-01T10:03:00, whatever the time zone. */
function daysAt(date: string): number {
  const time = Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date);
  return (time - DAY_ZERO) / 1000 / SECONDS_A_DAY;
}

/** From PT10H03M00S. */
function daysIn(duration: string): number {
  const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(duration) ?? [];
  return (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / SECONDS_A_DAY;
}
