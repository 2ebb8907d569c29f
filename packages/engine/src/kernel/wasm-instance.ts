import { wasmHex } from "@schoolmatch/core-as";
import type { KernelExports } from "@schoolmatch/core-as/script";
import type { Market } from "../problem/market.js";
import { Instance, type Place } from "./instance.js";

interface WasmExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  seed(first: number, second: number, third: number, fourth: number): void;
}

let compiled: WebAssembly.Module | undefined;

/** An instance of the WASM module. It hides all addresses. */
export class WasmInstance<Functions = unknown, Name extends string = never> extends Instance<
  number,
  WasmExports & Functions,
  Name
> {
  /** Throws where WASM with SIMD cannot load. */
  constructor(market: Market, groups: number, populationSize: number) {
    compiled ??= new WebAssembly.Module(
      new Uint8Array(wasmHex.length / 2).map((_, byte) =>
        Number.parseInt(wasmHex.slice(2 * byte, 2 * byte + 2), 16),
      ),
    );
    const build: unknown = new WebAssembly.Instance(compiled).exports;
    super(build as KernelExports<unknown, number>, market, groups, populationSize);
  }

  seed(state: Int32Array): void {
    this.exports.seed(state[0], state[1], state[2], state[3]);
  }

  protected locate(address: number): Place {
    // An address above 2 GiB arrives as a negative number.
    return { buffer: this.exports.memory.buffer, byteOffset: address >>> 0 };
  }
}
