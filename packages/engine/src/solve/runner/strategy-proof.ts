import { choosesTwice } from "../../model/pools.js";
import type { Problem } from "../../model/problem.js";
import type { MethodName } from "../contract/names.js";
import { keepsTwins, type RuleOptions } from "../contract/rule-options.js";
import { haveOneList } from "../mechanisms/twins/joint-lists.js";
import { keepsTwinsRule } from "./dropped-input.js";
import { REGISTRY } from "./registry.js";

/**
 * Whether an honest list is provably every student's best move on this input. Twins who stay together end that in
 * two ways. One whose list differs can steer the other. And where schools order students differently, a false list can
 * make a set leave two seats, or take them, and so free a seat for the liar.
 */
export function isStrategyProof(
  method: MethodName,
  problem: Problem,
  options: Pick<RuleOptions, "twinsRule" | "reserves">,
): boolean {
  const { twins, priority, rules } = problem;
  if (!REGISTRY[method].strategyProof || choosesTwice(problem, options)) return false;
  if (twins.length === 0 || !keepsTwins(options)) return true;
  // It only runs in a comparison, where it may part them.
  if (!keepsTwinsRule(method, problem, "together")) return true;
  const ordersDiffer =
    method === "da-mtb" ||
    (method === "da-stb" && priority !== undefined) ||
    rules?.names.some((rule) => BY_ACCEPTANCE.includes(rule));
  return !ordersDiffer && twins.every((set) => haveOneList(problem, set));
}

const BY_ACCEPTANCE = ["guaranteedSchool", "reserved", "institutionCapacity"];
