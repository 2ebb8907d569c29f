/// <reference path="./highs-wasm.d.ts" />
// Loads HiGHS so that the same request takes the same units of work on every machine, whatever it solved before.
import type { Highs, InitOptions } from "highs";

export interface MeteredHighs {
  /** Starts from the state just after loading. `onUnit` may throw, which ends the task at once. */
  run<Result>(task: (highs: Highs) => Result, onUnit: () => void): Result;
}

export async function loadMeteredHighs(): Promise<MeteredHighs> {
  const [{ default: load }, { gzippedWasm, importNames }] = await Promise.all([
    import("highs"),
    import("virtual:highs-wasm"),
  ]);
  const compiled = await WebAssembly.compile(await unpack(gzippedWasm));
  let exported: WebAssembly.ExportValue[] = [];
  let memory: WebAssembly.Memory;
  let onUnit: (() => void) | undefined;
  const own = {
    [importNames.meter]: (): number => {
      onUnit?.();
      return 0;
    },
    // Its clock stands still.
    [importNames.clock]: (_clock: number, _precision: bigint, address: number): number => {
      new DataView(memory.buffer).setBigInt64(address >>> 0, 0n);
      return 0;
    },
  };
  const highs = await new Promise<Highs>((resolve, reject) => {
    // The loader ignores its documented `wasmModule`, but not this hook of Emscripten's.
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): void => {
      const [[module, functions]] = Object.entries(imports);
      WebAssembly.instantiate(compiled, { [module]: { ...functions, ...own } })
        .then((instance) => {
          exported = Object.values(instance.exports);
          [memory] = exported.filter((value) => value instanceof WebAssembly.Memory);
          receive(instance);
        })
        .catch(reject);
    };
    load({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
  const restore = snapshot(exported);
  return {
    run(task, listener) {
      // What malloc does depends on what is free, and a task that was ended leaves all of it in disorder.
      restore();
      onUnit = listener;
      try {
        return task(highs);
      } finally {
        onUnit = undefined;
      }
    },
  };
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}

/** Gives the function that puts an instance's memory and globals back as they are now. */
function snapshot(exported: readonly WebAssembly.ExportValue[]): () => void {
  const [memory] = exported.filter((value) => value instanceof WebAssembly.Memory);
  const globals = exported.filter((value) => value instanceof WebAssembly.Global);
  const values = globals.map(({ value }) => value);
  const bytes = new Uint8Array(memory.buffer).slice();
  return () => {
    new Uint8Array(memory.buffer).fill(0, bytes.length).set(bytes);
    globals.forEach((global, index) => {
      global.value = values[index];
    });
  };
}
