import { genetic, genetic2016 } from "../../solve/genetic/genetic.js";
import { createWasmKernel } from "../../solve/kernel/wasm-kernel.js";
import { lotteryMethod } from "../../solve/mechanisms/lottery-method.js";
import type { Toolkit } from "../../solve/runner/runner.js";

/** For a problem without twins and friends. It has no TypeScript kernel to fall back on. */
export const LIGHT_TOOLKIT: Toolkit = {
  methods: { genetic, "genetic-2016": genetic2016, "da-stb": lotteryMethod("da-stb") },
  extras: {},
  createKernel(_backend, setup) {
    try {
      return createWasmKernel(setup);
    } catch {
      throw new Error(
        "WebAssembly cannot run here. In the content security policy, allow script-src 'wasm-unsafe-eval'.",
      );
    }
  },
};
