// The library's fields for admission rules, in the form that a CSV file gives them.
import { isObject } from "../../base/rule.js";
import { seen } from "../../base/seen.js";
import { reservedColumn, ruleIn } from "../tables/rule-headers.js";
import { DOUBLE_BAR, inTiers } from "../ties.js";
import type { Cell, FileFault } from "./sheet.js";

export const LIST_KEY = /^(choices|keuzes|preferences|voorkeuren)$/i;

type Field = [key: string, value: unknown];

export function withRulesAsCells(
  record: Record<string, unknown>,
  toCell: (value: unknown) => Cell,
  refuse: (fault: FileFault) => never,
): Field[] {
  const fields = Object.entries(record);
  const joined = (schools: unknown[]): Cell =>
    schools.length === 1 ? toCell(schools[0]) : schools.map(toCell).join(DOUBLE_BAR);
  const list = "ranks" in record ? fields.find(([key]) => LIST_KEY.test(key)) : undefined;
  return fields.flatMap(([key, value]): Field[] => {
    if (list && key === "ranks") return [];
    if (key === list?.[0] && record.ranks !== null) {
      const { ranks } = record;
      if (!Array.isArray(value) || !areRanks(ranks, value.length))
        refuse({ code: "json-bad-ranks", params: { value: shown(ranks) } });
      return [[key, inTiers(value, ranks).map(joined)]];
    }
    if (key === "reserved" && value === null) return [];
    if (key === "reserved" && isObject(value) && !Array.isArray(value))
      return Object.entries(value as object).map(([group, seats]) => {
        const header = reservedColumn(group);
        if (header in record) refuse({ code: "json-reserved-twice", params: { group } });
        return [header, seats];
      });
    const isRefusals =
      Array.isArray(value) && !LIST_KEY.test(key) && ruleIn(key, "students") === "refusedBy";
    return [[key, isRefusals ? joined(value) : value]];
  });
}

function areRanks(ranks: unknown, choices: number): ranks is number[] {
  return (
    Array.isArray(ranks) &&
    ranks.length === choices &&
    ranks.every((rank, position) => Number.isInteger(rank) && rank >= (ranks[position - 1] ?? 1))
  );
}

function shown(ranks: unknown): string {
  return Array.isArray(ranks)
    ? `[${ranks.slice(0, 20).map(seen).join(", ")}]`
    : String(seen(ranks));
}
