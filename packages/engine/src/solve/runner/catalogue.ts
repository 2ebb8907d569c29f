import { METHOD_NAMES, type MethodName } from "../contract/names.js";
import { REGISTRY } from "./registry.js";

export interface MethodInfo {
  readonly name: MethodName;
  readonly description: string;
  /** Whether an honest list is provably every student's best move. */
  readonly strategyProof: boolean;
}

/** Every method, the default first. */
export const methods: readonly MethodInfo[] = METHOD_NAMES.map((name) => ({
  name,
  description: REGISTRY[name].description,
  strategyProof: REGISTRY[name].strategyProof,
}));
