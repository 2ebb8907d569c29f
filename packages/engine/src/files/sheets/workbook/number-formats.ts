// How the formats of an .xlsx file show its numbers.
import SheetJS from "@e965/xlsx/dist/xlsx.mini.min.js";
import { cleanText } from "../sheet.js";
import { type Formatted, withoutNoise } from "./tab.js";

export type ShowNumber = (value: number, format: string) => number | Formatted;

/** Colours, locales and padding, which leave a number a number. */
const DECORATION = /\[(?![hms]+\]|\$[^-])[^\]]*\]|[_*].|\\? |"\s*"/gi;
/** Digits without leading zeros, with or without thousands, decimals or an exponent. */
const PLAIN = /^(?:general|@|[#?,]*0?(?:\.[0#?]*)?(?:e[+-]0+)?)$/i;
const ISO_DATE_TIME = "yyyy-mm-dd hh:mm:ss";
/** These follow the settings of whichever computer shows them, so the file does not say how they look. */
const LOCAL_DATES: ReadonlyMap<string, string> = new Map([
  ["m/d/yy", "yyyy-mm-dd"],
  ["m/d/yy h:mm", "yyyy-mm-dd hh:mm"],
]);

export function numberFormats(date1904: boolean): ShowNumber {
  const patterns = new Map<string, readonly string[]>();
  return (value, format) => {
    const number = withoutNoise(value);
    if (!patterns.has(format)) patterns.set(format, patternsFor(format));
    for (const pattern of patterns.get(format) ?? []) {
      const text = tryFormat(pattern, number, date1904);
      if (text !== "") return text === String(number) ? number : { text, number };
    }
    return number;
  };
}

/** The patterns to try, best first. There are none for a format that leaves a number a number. */
function patternsFor(format: string): string[] {
  if (PLAIN.test(format.replace(DECORATION, "").split(";")[0])) return [];
  if (!SheetJS.SSF.is_date(format)) return [format];
  // The library takes every dot in a date, as in dd.mm.yyyy, for the start of a fraction of a second.
  const escaped = format.replace(/"[^"]*"|\\.|\.(?!0)/g, (part) => (part === "." ? "\\." : part));
  return [LOCAL_DATES.get(format) ?? escaped, ISO_DATE_TIME];
}

function tryFormat(pattern: string, number: number, date1904: boolean): string {
  try {
    return cleanText(SheetJS.SSF.format(pattern, number, { date1904 }));
  } catch {
    return "";
  }
}
