// Whatever may decide a seat is used, or the run stops and asks.
import type { Warn } from "../../base/warnings.js";
import { refuse } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { Method, Methods } from "../contract/method.js";
import { METHOD_NAMES, type MethodName } from "../contract/names.js";
import type { Settings } from "../contract/options.js";
import { type TwinsRule, twinsRuleOf } from "../contract/rule-options.js";
import { requireKnownLengths } from "../objective/complete-lists.js";
import { unkeptBy } from "./kept-rules.js";

const IN_TURN: readonly MethodName[] = ["rsd", "da-stb", "da-mtb", "boston", "amsterdam"];

export function keepsTwinsRule(method: MethodName, problem: Problem, rule: TwinsRule): boolean {
  if (rule === "may-part" || problem.twins.length === 0) return true;
  if (rule === "together") return method === "genetic" || IN_TURN.includes(method);
  return IN_TURN.includes(method) && !problem.rules?.institutions.length;
}

/** A comparison or study gives nobody a seat. There a method that cannot keep the rule for twins may part them. */
export function settingsInSeries(problem: Problem, settings: Settings, warn: Warn): Settings {
  const keepsRule = (method: MethodName): boolean =>
    keepsTwinsRule(method, problem, twinsRuleOf(settings));
  if (methodsRun(settings).every(keepsRule)) return settings;
  // Under over-capacity, genetic still keeps twins together.
  if (methodsRun(settings).every((method) => keepsTwinsRule(method, problem, "together"))) {
    warn({ code: "twins-within-capacity", params: { methods: [settings.method] } });
    return { ...settings, twinsRule: "together" };
  }
  warn({ code: "twins-may-part", params: { methods: [settings.method] } });
  return { ...settings, twinsRule: "may-part" };
}

/** Refuses a draw that would part twins, or leave priorities or supplied lottery numbers unused. */
export function requireUsed(methods: Methods, problem: Problem, settings: Settings): void {
  const { method, noWorseThan, waivePriorities } = settings;
  const rule = twinsRuleOf(settings);
  const hasNumbers = problem.students[0]?.lottery !== undefined;
  const keepsTwins = (name: MethodName): boolean => keepsTwinsRule(name, problem, rule);
  const uses = (name: MethodName, feature: Method["honours"][number]): boolean =>
    methods[name].honours.includes(feature);
  const usesPriorities = (name: MethodName): boolean =>
    !problem.priority || waivePriorities === true || uses(name, "priorities");
  const usesNumbers = (name: MethodName): boolean => !hasNumbers || uses(name, "lottery");
  const able = (): MethodName[] =>
    METHOD_NAMES.filter(
      (name) =>
        keepsTwins(name) &&
        usesPriorities(name) &&
        usesNumbers(name) &&
        !unkeptBy(name, problem, settings),
    );

  const parting = methodsRun(settings).find((name) => !keepsTwins(name));
  if (parting) {
    const option = parting === method ? "method" : "noWorseThan";
    const others = able().filter((name) => option === "method" || name !== "genetic");
    const params = { method: parting, overCapacity: rule === "over-capacity", able: others };
    refuse(ruleProblem({ option, code: "method-parts-twins", params }));
  }
  if (settings.isReplay) return;
  if (settings.protect === "complete" && methods[method].options.includes("protect"))
    requireKnownLengths({ problem, settings }, problem.students);
  const option = "method";
  if (!usesPriorities(method))
    refuse(ruleProblem({ option, code: "priorities-unused", params: { method, able: able() } }));
  if (!methodsRun({ method, noWorseThan }).some(usesNumbers))
    refuse(ruleProblem({ option, code: "numbers-unused", params: { method, able: able() } }));
}

function methodsRun({
  method,
  noWorseThan,
}: Pick<Settings, "method" | "noWorseThan">): MethodName[] {
  return noWorseThan && (method === "genetic" || method === "optimal")
    ? [method, noWorseThan]
    : [method];
}
