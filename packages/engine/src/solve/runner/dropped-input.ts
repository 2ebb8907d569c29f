// Whatever may decide a seat is used, or the run stops and asks.
import type { Warn } from "../../locales/warnings.js";
import { refuse } from "../../model/input-error.js";
import type { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { Method, Methods } from "../contract/method.js";
import { METHOD_NAMES, type MethodName } from "../contract/names.js";
import type { Settings } from "../contract/options.js";
import { type TwinsRule, twinsRuleOf } from "../contract/rule-options.js";
import { requireKnownLengths } from "../objective/complete-lists.js";
import { unkeptBy } from "./kept-rules.js";

const IN_TURN: readonly MethodName[] = ["rsd", "da-stb", "da-mtb", "boston", "amsterdam"];

export function keepsTwinsRule(method: MethodName, problem: Model, rule: TwinsRule): boolean {
  if (rule === "may-part" || problem.twins.length === 0) return true;
  if (rule === "together") return method === "genetic" || IN_TURN.includes(method);
  return IN_TURN.includes(method) && !problem.rules?.institutions.length;
}

/** A comparison or study gives nobody a seat. There a method that cannot keep the rule for twins may part them. */
export function settingsInSeries(problem: Model, settings: Settings, warn: Warn): Settings {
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
  requireTwinsRule(methods, problem, settings);
  // For a replay or an update, the draw has settled which columns count.
  if (settings.isReplay || problem.published) return;
  const { method, protect } = settings;
  if (protect === "complete" && methods[method].options.includes("protect"))
    requireKnownLengths({ problem, settings }, problem.students);
  const refuseFor = (code: "priorities-unused" | "numbers-unused"): never =>
    refuse(
      ruleProblem({
        option: "method",
        code,
        params: { method, able: methodsUsingAll(methods, problem, settings) },
      }),
    );
  if (!usesPriorities(methods[method], problem, settings)) refuseFor("priorities-unused");
  if (!methodsRun(settings).some((name) => usesNumbers(methods[name], problem)))
    refuseFor("numbers-unused");
}

export function requireTwinsRule(methods: Methods, problem: Problem, settings: Settings): void {
  const rule = twinsRuleOf(settings);
  const parting = methodsRun(settings).find((name) => !keepsTwinsRule(name, problem, rule));
  if (!parting) return;
  const option = parting === settings.method ? "method" : "noWorseThan";
  const able = methodsUsingAll(methods, problem, settings).filter(
    (name) => option === "method" || name !== "genetic",
  );
  const params = { method: parting, overCapacity: rule === "over-capacity", able };
  refuse(ruleProblem({ option, code: "method-parts-twins", params }));
}

function usesPriorities({ honours }: Method, { priority }: Problem, settings: Settings): boolean {
  return !priority || settings.waivePriorities === true || honours.includes("priorities");
}

function usesNumbers({ honours }: Method, { students }: Problem): boolean {
  return students[0]?.lottery === undefined || honours.includes("lottery");
}

function methodsUsingAll(methods: Methods, problem: Problem, settings: Settings): MethodName[] {
  return METHOD_NAMES.filter(
    (name) =>
      keepsTwinsRule(name, problem, twinsRuleOf(settings)) &&
      usesPriorities(methods[name], problem, settings) &&
      usesNumbers(methods[name], problem) &&
      !unkeptBy(name, problem, settings),
  );
}

function methodsRun({
  method,
  noWorseThan,
}: Pick<Settings, "method" | "noWorseThan">): MethodName[] {
  return noWorseThan && (method === "genetic" || method === "optimal")
    ? [method, noWorseThan]
    : [method];
}
