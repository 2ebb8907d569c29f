import { build, type Plugin, type Rollup } from "vite";

const ID = "virtual:engine";

/**
 * The script's worker as one function that refers to nothing outside itself. A worker is made from its text, and
 * where a policy forbids workers the same function runs in the page. Vite's inline worker would need a second copy
 * for that.
 */
export function engineAsFunction(script: string): Plugin {
  // Each format of a script loads it.
  let engine: Promise<string> | undefined;
  return {
    name: "engine-as-function",
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    async load(source) {
      if (source !== `\0${ID}`) return undefined;
      engine ??= bundle(`src/widget/scripts/${script}.worker.ts`);
      return `export function startEngine(port) {${await engine}}`;
    },
  };
}

async function bundle(entry: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      lib: { entry, formats: ["iife"], name: "engine" },
      target: "es2023",
      minify: false,
      write: false,
    },
  })) as Rollup.RollupOutput[];
  return output[0].code;
}
