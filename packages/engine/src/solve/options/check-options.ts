import type { Option } from "../../base/option.js";
import { seen, seenWithContent } from "../../base/seen.js";
import { closestName } from "../../base/text.js";
import type { InputProblem } from "../../model/input-error.js";
import { optionProblem } from "../../model/problems.js";

export function checkOptions(
  options: object,
  table: Readonly<Record<string, Pick<Option, "rule"> & Partial<Option>>>,
): InputProblem[] {
  if (typeof options !== "object" || options === null) {
    return [
      optionProblem({
        path: "options",
        code: "options-not-an-object",
        params: { value: seen(options) },
      }),
    ];
  }
  return Object.entries(options).flatMap(([option, value]): InputProblem[] => {
    if (value === undefined) return [];
    if (!Object.hasOwn(table, option)) {
      const suggestion = closestName(option, Object.keys(table));
      return [optionProblem({ option, code: "unknown-option", params: { suggestion } })];
    }
    const { accepts, expected } = table[option].rule;
    if (accepts(value)) return [];
    const params = { value: seenWithContent(value), expected };
    return [optionProblem({ option, code: "bad-option", params })];
  });
}
