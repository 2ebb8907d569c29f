import { isListOf } from "../../base/rule.js";
import { seenWithContent } from "../../base/seen.js";
import type { Student } from "../input.js";
import { hasTie } from "../ties.js";
import { isCount, type Rule } from "./rule.js";

/** A student likes some schools equally well. */
export const ties: Rule = {
  name: "ties",
  studentField: "ranks",
  changesLists: true,
  isGiven: ({ students }) => students.some(hasTie),
  checkRecord({ choices, ranks }: Student, report) {
    if (!Array.isArray(choices)) return;
    const fits =
      isListOf(ranks, isCount) &&
      ranks.length === choices.length &&
      ranks.every((rank, position) => rank >= (ranks[position - 1] ?? 1));
    if (fits) return;
    const params = { value: seenWithContent(ranks), choices: choices.length };
    report({ code: "bad-ranks", params });
  },
};
