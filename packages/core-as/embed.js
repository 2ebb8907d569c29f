// Wraps each WASM build in a module, so that Node, browsers and workers all load it the same way.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "assemblyscript/binaryen";
import { pack } from "./packed.js";

/**
 * @param {string} name
 * @param {{ shrinkLevel: number, largestInlined: number, largestMerged?: number }} aim
 *   A function with one caller is merged into it up to `largestMerged`. Beyond that, a first run would wait for the
 *   compiler to optimise code that it never calls.
 * @returns {Uint8Array}
 */
function optimiseAgain(name, { shrinkLevel, largestInlined, largestMerged = 2 ** 30 }) {
  const module = binaryen.readBinary(readFileSync(`dist/${name}.wasm`));
  const { SIMD128, BulkMemory, BulkMemoryOpt, MutableGlobals, SignExt, NontrappingFPToInt } =
    binaryen.Features;
  module.setFeatures(
    SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | SignExt | NontrappingFPToInt,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(shrinkLevel);
  binaryen.setAlwaysInlineMaxSize(largestInlined);
  binaryen.setOneCallerInlineMaxSize(largestMerged);
  module.optimize();
  return module.emitBinary();
}

const builds = {
  // Node 20 does not inline calls within WASM, and asc inlines only the very smallest functions.
  // From about 130 on, compiling the larger functions slows a first run by a sixth.
  fast: optimiseAgain("fast", { shrinkLevel: 0, largestInlined: 90, largestMerged: 400 }),
  lotteries: optimiseAgain("lotteries", { shrinkLevel: 0, largestInlined: 250 }),
  "cut-offs": optimiseAgain("cut-offs", {
    shrinkLevel: 0,
    largestInlined: 120,
    largestMerged: 400,
  }),
};
for (const [name, wasm] of Object.entries(builds)) {
  // Node decodes hex quickly. It gzips a sixth smaller than base64, whose letters do not line up with the bytes.
  writeFileSync(
    `dist/${name}.js`,
    `export const wasmHex = "${Buffer.from(wasm).toString("hex")}";\n`,
  );
  writeFileSync(`dist/${name}.d.ts`, "export declare const wasmHex: string;\n");
}

for (const name of ["small", "small-cut-offs"]) {
  // asc leaves many functions that are called only once.
  const text = pack(optimiseAgain(name, { shrinkLevel: 2, largestInlined: 2 }));
  writeFileSync(
    `dist/${name}.js`,
    `import { unpack } from "../packed.js";\nexport const wasmBytes = () => unpack(${JSON.stringify(text)});\n`,
  );
  writeFileSync(
    `dist/${name}.d.ts`,
    "export declare function wasmBytes(): Uint8Array<ArrayBuffer>;\n",
  );
}
