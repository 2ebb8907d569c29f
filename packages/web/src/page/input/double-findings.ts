// Findings about two rows that may be one student, or one id that may be two.
import type { Draft, Pair } from "@schoolmatch/engine/private/editing";
import { areTwins, idSharers, keyOfPair, namesakes } from "@schoolmatch/engine/private/editing";
import type { Finding } from "./findings.js";

/** The page words these itself. Their indexes come in pairs. */
const DOUBLE_CODES = ["same-name", "same-address", "same-id"] as const;
export type DoubleCode = (typeof DOUBLE_CODES)[number];

export function pairsIn({ indexes }: Finding): Pair[] {
  return indexes.flatMap((later, place): Pair[] =>
    place % 2 === 1 ? [[indexes[place - 1], later]] : [],
  );
}

/** The reader knows only ids and addresses. This adds what the names say, and leaves out what the user has checked. */
export function withDoubles(draft: Draft, warnings: readonly Finding[]): Finding[] {
  const table = draft.tables.students;
  if (!table) return [...warnings];
  const isDouble = ({ code }: Finding): boolean => code === "may-be-one-student";
  const read = (byAddress: boolean): Pair[] =>
    warnings.filter((one) => isDouble(one) && !!one.params.address === byAddress).flatMap(pairsIn);
  const pairs: Record<DoubleCode, Pair[]> = {
    "same-name": [...read(false), ...namesakes(draft)],
    "same-address": read(true).filter((pair) => !areTwins(table, pair)),
    "same-id": idSharers(draft),
  };
  const checked = new Set(draft.checked);
  const seen = new Set<string>();
  const isOpen = (pair: Pair): boolean =>
    !seen.has(pair.join()) && !!seen.add(pair.join()) && !checked.has(keyOfPair(table, pair));
  const doubles = DOUBLE_CODES.map(
    (code): Finding => ({
      code,
      params: {},
      table: "students",
      indexes: pairs[code].filter(isOpen).flat(),
      each: [],
    }),
  );
  return [
    ...doubles.filter(({ indexes }) => indexes.length > 0),
    ...warnings.filter((one) => !isDouble(one)),
  ];
}

export function isDoubleFinding({ code }: Finding): boolean {
  return DOUBLE_CODES.some((own) => own === code);
}
