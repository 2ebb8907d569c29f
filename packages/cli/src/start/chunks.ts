// Loads the bundle's CommonJS chunks with the bytecode that the build left, since compiling them is a fifth of a usual
// run. Node has a cache of its own only from version 22, and that one writes to the user's disk.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Bytecode holds for one build of Node. With any other the chunks are compiled as usual. */
const COMPILED = join(__dirname, `compiled-${process.version}-${process.platform}-${process.arch}`);

interface Chunk {
  readonly script: Script;
  readonly module: { exports: unknown };
}

const loaded = new Map<string, Chunk>();

/** Like `require`. Every chunk lies in this one's folder. */
export function loadChunk(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  const earlier = loaded.get(name);
  if (earlier) return earlier.module.exports;
  const filename = join(__dirname, name);
  const source = readFileSync(filename);
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname) {${source}\n})`,
    {
      filename,
      cachedData: bytecodeOf(name, source),
    },
  );
  const module = { exports: {} };
  loaded.set(name, { script, module });
  script.runInThisContext()(module.exports, loadChunk, module, filename, __dirname);
  return module.exports;
}

/** For the build: keeps the bytecode of every function that has run so far. */
export function saveBytecode(): void {
  mkdirSync(COMPILED, { recursive: true });
  for (const [name, { script }] of loaded) {
    const source = readFileSync(join(__dirname, name));
    writeFileSync(bytecodePath(name), Buffer.concat([script.createCachedData(), source]));
  }
}

/** V8 compares only the source's length, and so could run old code for a changed chunk. The file ends with that source. */
function bytecodeOf(name: string, source: Buffer): Buffer | undefined {
  if (!existsSync(bytecodePath(name))) return undefined;
  const saved = readFileSync(bytecodePath(name));
  const end = saved.length - source.length;
  return source.equals(saved.subarray(end)) ? saved.subarray(0, end) : undefined;
}

function bytecodePath(name: string): string {
  return join(COMPILED, `${name}.bin`);
}
