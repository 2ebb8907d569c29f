/** Numbers, plurals and lists, as one language writes them. */
export interface Formats {
  /** With all its decimals. */
  formatCount(count: number): string;
  /** A dash stands for no value. */
  formatDecimal(value: number | null, decimals: number): string;
  isOne(count: number): boolean;
  list(type: "conjunction" | "disjunction", items: readonly string[]): string;
}

/** A formatter takes milliseconds to make, so each waits for its first use. */
export function formatsOf(locale: string): Formats {
  const numbers: Intl.NumberFormat[] = [];
  const lists: Record<string, Intl.ListFormat> = {};
  let plurals: Intl.PluralRules | undefined;
  const format = (value: number, minimumFractionDigits: number): string => {
    const digits = { minimumFractionDigits, maximumFractionDigits: 20 };
    numbers[minimumFractionDigits] ??= new Intl.NumberFormat(locale, digits);
    return numbers[minimumFractionDigits].format(value);
  };
  return {
    // Adding 0 takes the sign off a negative zero.
    formatCount: (count) => format(count + 0, 0),
    formatDecimal: (value, decimals) =>
      value === null ? "–" : format(Number(value.toFixed(decimals)), decimals),
    isOne(count) {
      plurals ??= new Intl.PluralRules(locale);
      return plurals.select(count) === "one";
    },
    list(type, items) {
      lists[type] ??= new Intl.ListFormat(locale, { type });
      return lists[type].format(items);
    },
  };
}
