// The kernel as JavaScript.

import { State } from "../assembly/data/state";
import * as kernel from "../assembly/kernel";
import * as rules from "../assembly/rules";
import { setWishes } from "../assembly/setup";
import * as thorough from "../assembly/thorough";
import type { KernelExports, RandomSource, Sizes } from "./types";

export function instantiate(random: RandomSource): KernelExports<State, ArrayBufferView> {
  return {
    ...kernel,
    ...rules,
    ...thorough,
    setWishes,
    allocate: (...sizes: Sizes): State => new State(...sizes, random),
  };
}
