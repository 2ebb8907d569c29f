import type { Unkept } from "../../locales/en/messages/rule-names.js";
import type { Warning } from "../../locales/warnings.js";

/** One warning for all methods that are left out for the same reason. */
export function leftOutWarnings(leftOut: readonly Unkept[]): Warning[] {
  const byReason = new Map<string, Unkept[]>();
  for (const unkept of leftOut) {
    const reason = `${unkept.rules} ${unkept.withPriorities}`;
    byReason.set(reason, [...(byReason.get(reason) ?? []), unkept]);
  }
  return [...byReason.values()].map((alike): Warning => {
    if (alike.length === 1) return { code: "method-left-out", params: alike[0] };
    const [{ rules, withPriorities }] = alike;
    const methods = alike.map(({ method }) => method);
    return { code: "methods-left-out", params: { methods, rules, withPriorities } };
  });
}
