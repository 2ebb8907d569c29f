import type { TacticResult } from "../tasks/simulation/strategy-tallies.js";

export type Payoff = "yes" | "no" | "unclear" | "unusable";

export function payoffOf({ pays, gain, better }: TacticResult): Payoff {
  if (!gain) return "unusable";
  if (pays) return "yes";
  return better === 0 || (gain.high ?? 1) < 0 ? "no" : "unclear";
}
