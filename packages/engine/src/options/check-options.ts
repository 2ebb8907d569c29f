import { drawSeed } from "../base/random.js";
import { closestName, quote } from "../base/text.js";
import type { MethodName } from "../contract/names.js";
import type { RunOptions, Settings } from "../contract/options.js";
import type { InputProblem } from "../problem/input-error.js";
import type { Rules } from "./rule.js";

export function checkOptions(options: object, rules: Rules): InputProblem[] {
  if (typeof options !== "object" || options === null) {
    const cause = `Expected an object, but it is ${quote(options)}.`;
    return [{ path: "options", cause, remedy: 'Give options by name, as in { seed: "1" }.' }];
  }
  return Object.entries(options).flatMap(([option, value]): InputProblem[] => {
    if (value === undefined) return [];
    if (!Object.hasOwn(rules, option)) {
      const suggestion = closestName(option, Object.keys(rules));
      const remedy = suggestion ? `Did you mean ${quote(suggestion)}?` : "Remove it.";
      return [{ option, cause: "There is no such option.", remedy }];
    }
    if (rules[option].accepts(value)) return [];
    return [
      { option, cause: `It is ${describe(value)}.`, remedy: `Use ${rules[option].expected}.` },
    ];
  });
}

export function resolveSettings(options: RunOptions, method: MethodName = "genetic"): Settings {
  const seed = String(options.seed ?? drawSeed());
  return { ...options, method, seed, backend: options.backend ?? "wasm" };
}

function describe(value: unknown): string {
  if (Array.isArray(value))
    return value.length > 20 ? quote(value) : `[${value.map(quote).join(", ")}]`;
  if (typeof value !== "object" || value === null) return quote(value);
  const entries = Object.entries(value).map(([key, entry]) => `${quote(key)}: ${quote(entry)}`);
  return `{${entries.join(", ")}}`;
}
