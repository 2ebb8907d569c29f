import { wasmHex } from "@schoolmatch/core-as";
import type { KernelExports } from "@schoolmatch/core-as/script";
import { fromHex } from "../../base/hex.js";
import type { Market } from "../../model/market.js";
import { Instance, type Place } from "./instance.js";

interface WasmExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  seed(first: number, second: number, third: number, fourth: number): void;
  freeAll(): void;
}

/** Memory never shrinks, so a larger one is not kept. */
const MOST_SPARE_BYTES = 2 ** 25;

let compiled: WebAssembly.Module | undefined;
/** A build that was released. A series of runs that each took new memory would keep the garbage collector busy. */
let spare: unknown;

/** An instance of the WASM module. It hides all addresses. */
export class WasmInstance<Functions = unknown, Name extends string = never> extends Instance<
  number,
  WasmExports & Functions,
  Name
> {
  private readonly build: unknown;

  /** Throws where WASM with SIMD cannot load. */
  constructor(market: Market, groups: number, populationSize: number) {
    compiled ??= new WebAssembly.Module(fromHex(wasmHex));
    const build = spare || new WebAssembly.Instance(compiled).exports;
    spare = undefined;
    super(build as KernelExports<unknown, number>, market, groups, populationSize);
    this.build = build;
  }

  /** Leaves the memory to the next instance. This one must not be used again. */
  release(): void {
    if (this.exports.memory.buffer.byteLength > MOST_SPARE_BYTES) return;
    this.exports.freeAll();
    spare = this.build;
  }

  seed(state: Int32Array): void {
    this.exports.seed(state[0], state[1], state[2], state[3]);
  }

  protected locate(address: number): Place {
    // An address above 2 GiB arrives as a negative number.
    return { buffer: this.exports.memory.buffer, byteOffset: address >>> 0 };
  }
}
