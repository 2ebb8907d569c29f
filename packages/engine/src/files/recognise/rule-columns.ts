// A rule that is left unread gives an allocation that breaks it, so a header that comes close is looked into.
import type { Resemblance } from "../../locales/en/messages/table-problems.js";
import type { Cell } from "../sheets/sheet.js";
import { columnHeader } from "../tables/column-names.js";
import type { TableName } from "../tables/headers.js";
import { ruleNear } from "../tables/rule-headers.js";
import type { Table } from "../tables/table.js";
import { wordsOf } from "./hints.js";

const ABOUT_RULES: Readonly<Record<"schools" | "students", Partial<Record<Resemblance, RegExp>>>> =
  {
    schools: {
      minimum:
        /^(?!.*(?:\bage|leeftijd|alter\b|grade|stufe|klasse\b|level|niveau|score|cijfer|price|prijs|durat|duur|time|tijd|minut|length|lengte)).*(?:minim|mindest|\bmin\b|at least|ten ?minste|minstens|ondergrens)/,
      institution_capacity:
        /^(?=.*(?:institution|instelling|shared|gedeeld))(?=.*(?:capaci|\bmax|seats|places|plaatsen|limi))/,
      reserved_GROUP: /reserved|gereserveerd|reservering|reserviert/,
    },
    students: {
      fixed_school: /\b(?:fixed|vast|vaste|vastgezet|pre ?assigned|pinned)\b/,
      guaranteed_school: /guarant|garant|garandeer/,
      refused_by: /refus|reject|weiger|afgewezen/,
    },
  };

/** Call when the table's own columns have been taken. */
export function refuseMisspeltRule(table: Table, kind: TableName): void {
  for (const { column, title } of table.unused()) {
    const name = ruleNear(title, kind);
    if (name === undefined || table.header.given.has(name)) continue;
    table.refuseHeader({
      code: "misspelt-rule-header",
      params: { column: table.locate(column), name: columnHeader(name) },
    });
  }
}

/** The rule that a header seems to be about, in words that are not ours. */
export function ruleResembled(
  header: Cell,
  kind: keyof typeof ABOUT_RULES,
): Resemblance | undefined {
  const words = wordsOf(header);
  const [name] = Object.entries(ABOUT_RULES[kind]).find(([, hint]) => hint.test(words)) ?? [];
  return name as Resemblance | undefined;
}
