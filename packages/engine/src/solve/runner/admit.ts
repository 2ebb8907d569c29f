import type { Warn } from "../../locales/warnings.js";
import { withoutPriorities } from "../../model/changed-problem.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../contract/options.js";
import { requireUsed, settingsInSeries } from "./dropped-input.js";
import { requireKept } from "./kept-rules.js";
import { REGISTRY } from "./registry.js";

/** Refuses a run that would drop part of the input. Gives what the method is to run on. */
export function admit(
  problem: Problem,
  settings: Settings,
  warn: Warn,
): { problem: Problem; settings: Settings } {
  const { method, inSeries, waivePriorities } = settings;
  requireKept(method, problem, settings);
  if (!inSeries) requireUsed(REGISTRY, problem, settings);
  const isWaived = waivePriorities && REGISTRY[method].options.includes("waivePriorities");
  return {
    problem: isWaived ? withoutPriorities(problem) : problem,
    settings: inSeries ? settingsInSeries(problem, settings, warn) : settings,
  };
}
