import { wasmHex } from "@schoolmatch/core-as/cut-offs";
import * as script from "@schoolmatch/core-as/cut-offs/script";
import { fromHex } from "../../base/hex.js";
import type { Warn } from "../../locales/warnings.js";
import { onBackend } from "../kernel/create-kernel.js";
import { instantiateCalls, SCRIPT_EXCHANGE } from "../kernel/flat-calls.js";
import type { Backend } from "../kernel/kernel.js";
import type { CutOffCalls } from "./colony.js";

let compiled: WebAssembly.Module | undefined;

export function cutOffCalls(backend: Backend, warn: Warn): CutOffCalls {
  return onBackend<CutOffCalls>(backend, warn, {
    ts: () => ({ ...script, ...SCRIPT_EXCHANGE, backend: "ts" }),
    wasm() {
      compiled ??= new WebAssembly.Module(fromHex(wasmHex));
      return { ...instantiateCalls<typeof script>(compiled), backend: "wasm" };
    },
  });
}
