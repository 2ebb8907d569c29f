import type { KernelExports } from "@schoolmatch/core-as/script";
import type { giveRules } from "./give-rules.js";
import { Instance } from "./instance.js";
import type { Kernel, KernelSetup } from "./kernel.js";
import { startKernel } from "./start-kernel.js";

type WasmExports = KernelExports<unknown, number> & {
  readonly memory: { readonly buffer: ArrayBuffer };
  seed(state: unknown, ...words: number[]): void;
  freeAll(): void;
};

/** Memory never shrinks, so a larger one is not kept. */
const MOST_SPARE_BYTES = 2 ** 25;

/** Makes kernels of one WASM build, each in an instance of its own. That throws where WASM with SIMD cannot load. */
export function wasmKernels(
  wasmBytes: () => Uint8Array<ArrayBuffer>,
  giveMore?: typeof giveRules,
): (setup: KernelSetup) => Kernel {
  let compiled: WebAssembly.Module | undefined;
  /** Of a kernel that was released. A series of runs that each took new memory would keep the garbage collector busy. */
  let spare: WasmExports | undefined;

  return (setup) => {
    compiled ??= new WebAssembly.Module(wasmBytes());
    const build = spare ?? (new WebAssembly.Instance(compiled).exports as unknown as WasmExports);
    spare = undefined;
    const { memory } = build;
    // An address above 2 GiB arrives as a negative number.
    const instance = new Instance<number>(
      build,
      (address) => ({ buffer: memory.buffer, byteOffset: address >>> 0 }),
      setup,
    );
    build.seed(instance.state, ...setup.randomState);
    return {
      ...startKernel("wasm", instance, setup, giveMore),
      release() {
        if (memory.buffer.byteLength > MOST_SPARE_BYTES) return;
        build.freeAll();
        spare = build;
      },
    };
  };
}
